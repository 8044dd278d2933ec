// Timing the command line and the page's worker.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const TRACEWRIGHT = "target/release/tracewright";
const SCRATCH = mkdtempSync(join(tmpdir(), "tracewright-bench-"));

/** @typedef {import("@playwright/test").Page} Page */

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** @param {number} milliseconds */
export const ms = (milliseconds) => `${milliseconds.toFixed(milliseconds < 10 ? 1 : 0)} ms`;

/**
 * @param {string} name
 * @param {string} text
 * @returns {string} the path
 */
export function scratchFile(name, text) {
  writeFileSync(join(SCRATCH, name), text);
  return join(SCRATCH, name);
}

/**
 * The median wall time of a whole process.
 * @param {string[]} command
 * @returns {{time: number, output: string}}
 */
export function timeProcess([program, ...words], runs = 5) {
  let output = "";
  const times = Array.from({ length: runs }, () => {
    const start = performance.now();
    output = spawnSync(program, words, { encoding: "utf8", maxBuffer: 1 << 30 }).stdout;
    return performance.now() - start;
  });
  return { time: median(times), output };
}

/**
 * @param {string[]} command
 * @returns {number} the peak resident size in MB
 */
export function peakMemory(command) {
  const script = `import resource, subprocess, sys
subprocess.run(sys.argv[1:], capture_output=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)`;
  return Number(execFileSync("python3", ["-c", script, ...command])) / (process.platform === "darwin" ? 1e6 : 1e3);
}

/**
 * The time from asking the worker until the page has the reply.
 * @param {Page} page
 * @param {object} request
 * @returns {Promise<number>}
 */
export function timeRequest(page, request) {
  return page.evaluate(async (request) => {
    const start = performance.now();
    /** @type {Outcome} */
    const outcome = await new Promise((resolve) => tracewright.ask(request, () => {}, resolve));
    if (!outcome.Ok) throw new Error(JSON.stringify(outcome.Err));
    return performance.now() - start;
  }, request);
}

/**
 * @param {Page} page
 * @param {object} request
 */
export async function medianRequest(page, request, runs = 5) {
  const times = [];
  for (let run = 0; run < runs; run++) times.push(await timeRequest(page, request));
  return median(times);
}

/**
 * Prints a Markdown table.
 * @param {string[]} header
 * @param {(string | number)[][]} rows
 */
export function printTable(header, rows) {
  console.log(`${[header, header.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n")}\n`);
}
