// Hosts the engine. A message has a request, and brings the engine, the catalogue or Z3 along when the worker lacks it.
import start, { answer } from "bindings";
import { unpack } from "../unpack.js";
import { loadWords, text } from "../words.js";
import { loadZ3 } from "./z3.js";

const MS_BETWEEN_REPORTS = 80;
let lastReport = { activity: "", time: 0 };

/** @param {{activity: string}} progress */
function report(progress) {
  if (progress.activity === lastReport.activity && performance.now() - lastReport.time < MS_BETWEEN_REPORTS) return;
  lastReport = { activity: progress.activity, time: performance.now() };
  postMessage({ progress });
}

/** @param {MessageEvent<{request: unknown, engine?: string, words?: string, z3?: Record<string, string>}>} event */
self.onmessage = async ({ data: { request, engine, words, z3 } }) => {
  try {
    if (words) loadWords(words);
    // The benchmark reads the size of this memory.
    if (engine) self.tracewrightMemory = (await start({ module_or_path: await unpack(engine) })).memory;
    if (z3) await loadZ3(z3);
    lastReport.activity = "";
    postMessage({ outcome: answer(request, report) });
  } catch (error) {
    postMessage({ outcome: { Err: { Broken: text("failure-engine-with", { error: String(error) }) } } });
  }
};
