// The page's end of the worker: a queue of requests, each of which can be cancelled.
import { scriptUrl } from "../unpack.js";
import { text } from "../words.js";
import { loadPart } from "./parts.js";

/** How long a request that nobody waits for may go on. Ending the worker costs a new start of Z3. */
const GRACE_MS = 1500;

/** @typedef {{request: unknown, onProgress: (progress: unknown) => void, onDone: (outcome: Outcome) => void, wanted: boolean}} Job */

/** @type {Job[]} */
let queue = [];
/** @type {Job | undefined} */
let running;
/** @type {Worker | undefined} */
let worker;
/** The light engine is part of the first download. The other one replaces it when a request needs more. */
let engineName = "light";
/** @type {Record<string, Promise<string>>} */
const scripts = {};

function endWorker() {
  worker?.terminate();
  worker = undefined;
}

/**
 * @param {Job} job
 * @param {Outcome} outcome
 */
function finish(job, outcome) {
  if (job !== running) return;
  running = undefined;
  // After a crash, the worker's memory cannot be trusted.
  if (outcome.Err === "Stopped" || (typeof outcome.Err === "object" && outcome.Err.Broken)) endWorker();
  if (job.wanted) job.onDone(outcome);
  startNext();
}

/**
 * @param {Job} job
 * @param {unknown} error
 */
function fail(job, error) {
  finish(job, { Err: { Broken: error instanceof Error ? error.message : String(error) } });
}

/** @param {Job} job */
async function sendWithSolver(job) {
  job.onProgress({ activity: text("activity-loading-solver"), done: 0, total: 0 });
  await loadPart("z3", () => tracewrightParts.z3);
  if (job === running) worker?.postMessage({ z3: tracewrightParts.z3, request: job.request });
}

/** @param {Job} job */
async function sendToFullEngine(job) {
  await loadPart("full", () => tracewrightParts.full);
  if (job !== running) return;
  endWorker();
  await send(job);
}

/** @param {Job} job */
async function send(job) {
  if (!worker) engineName = tracewrightParts.full ? "full" : "light";
  const part = tracewrightParts[engineName];
  const url = await (scripts[engineName] ??= scriptUrl(part.script));
  if (job !== running) return;
  const engine = worker ? undefined : part.wasm;
  worker ??= new Worker(url);
  worker.onerror = (event) => fail(job, event.message || text("failure-engine"));
  worker.onmessage = ({ data }) => {
    if (job !== running) return;
    if (data.progress) job.onProgress(data.progress);
    else if (!["NeedsSolver", "NeedsFullEngine"].includes(data.outcome.Err)) finish(job, data.outcome);
    else (engineName === "light" ? sendToFullEngine : sendWithSolver)(job).catch((error) => fail(job, error));
  };
  worker.postMessage({ engine, words: engine && CATALOGUE, request: job.request });
}

function startNext() {
  const job = running ? undefined : queue.shift();
  if (!job) return;
  running = job;
  send(job).catch((error) => fail(job, error));
}

/**
 * @param {unknown} request
 * @param {Job["onProgress"]} onProgress
 * @param {Job["onDone"]} onDone
 * @returns {(atOnce: boolean) => void} cancels the request; no callback follows
 */
export function ask(request, onProgress, onDone) {
  /** @type {Job} */
  const job = { request, onProgress: (progress) => job.wanted && onProgress(progress), onDone, wanted: true };
  queue.push(job);
  startNext();
  return (atOnce) => {
    job.wanted = false;
    queue = queue.filter((other) => other !== job);
    if (job === running) setTimeout(() => finish(job, { Err: "Stopped" }), atOnce ? 0 : GRACE_MS);
  };
}
