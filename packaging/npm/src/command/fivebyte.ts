// The `fivebyte` command. The engine never gives way to an event loop, so it runs on a thread of its own. The main
// thread serves it with what only an event loop can do: signals, the terminal, pipes and the playground's server.
import { isMainThread, workerData } from "node:worker_threads";

import { runEngine } from "./engine-thread/engine";
import { serveEngine } from "./main-thread/services";
import type { Start } from "./messages";

if (isMainThread) serveEngine(__filename);
else runEngine(workerData as Start);
