import { startCalculator } from "./calculator/calculator";
import { byId } from "./dom";
import { loadEngine } from "./engine/threads";
import { Tools } from "./engine/tools";
import { startHelp } from "./help/help-tab";
import { attempt } from "./notice";
import { ProgramTab } from "./program/program-tab";
import { startTabs } from "./tabs";

async function start(): Promise<void> {
  startTabs();
  startHelp();
  // Until the engine has come, a button would only seem to have been pressed.
  const engine = await loadEngine().finally(() => (byId("program", HTMLElement).inert = false));
  const tools = new Tools(engine);
  startCalculator(tools);
  await new ProgramTab(tools).start();
}

attempt(start());
