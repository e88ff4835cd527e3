import { startCalculator } from "./calculator/calculator";
import { loadEngine } from "./engine/threads";
import { Tools } from "./engine/tools";
import { startHelp } from "./help/help-tab";
import { attempt } from "./notice";
import { ProgramTab } from "./program/program-tab";
import { startTabs } from "./tabs";

async function start(): Promise<void> {
  startTabs();
  startHelp();
  const engine = await loadEngine();
  const tools = new Tools(engine);
  startCalculator(tools);
  await new ProgramTab(tools).start();
}

attempt(start());
