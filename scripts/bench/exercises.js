// Grading and exporting the library's exercises in the browser.
import { readFileSync, readdirSync } from "node:fs";
import { medianRequest, ms, printTable } from "./measure.js";

const RUNNING_KINDS = ["output", "result", "variables", "table", "next", "count", "order", "change", "fragments", "same", "hole"];

/** @param {string} kind */
const ofKind = (kind) => readdirSync("exercises").sort()
  .map((name) => ({ name, source: readFileSync(`exercises/${name}`, "utf8") }))
  .filter(({ source }) => source.includes(`kind = "${kind}"`));

/**
 * A wrong answer costs most, since every misconception is tried on it.
 * @param {import("./measure.js").Page} page
 * @param {{name: string, source: string}} file
 */
async function timeWrongAnswer(page, file) {
  const pose = { file, seed: 1 };
  /** @type {{choice: bigint[], solution: string[], form: {Choice?: object, Order?: object}}} */
  const { choice, solution, form } = await page.evaluate((Pose) => new Promise((resolve) => tracewright.ask({ Pose }, () => {}, ({ Ok }) => resolve(Object(Ok).Pose))), pose);
  const spoil = (/** @type {string} */ text) => (form.Choice ? (text ? "" : "x") : text.replace(/\d+|$/, "977"));
  return medianRequest(page, { Grade: { pose, choice, answer: form.Order ? solution.toReversed() : solution.map(spoil) } });
}

/** @param {import("./measure.js").Page} page */
export async function grading(page) {
  const slowest = [];
  for (const kind of RUNNING_KINDS) {
    const times = [];
    for (const file of ofKind(kind)) times.push(await timeWrongAnswer(page, file));
    slowest.push(ms(Math.max(...times)));
  }
  printTable(["kind", ...RUNNING_KINDS], [["slowest exercise", ...slowest]]);
}

/**
 * @param {import("./measure.js").Page} page
 * @param {{name: string, source: string}[]} exercises
 * @returns {Promise<{time: number, count: number}>}
 */
function timeExport(page, exercises) {
  const settings = { format: "moodle", count: 650, seed: 1, pictures: false, leave_out: false };
  return page.evaluate(async (Export) => {
    const start = performance.now();
    /** @type {Outcome} */
    const { Ok } = await new Promise((resolve) => tracewright.ask({ Export }, () => {}, resolve));
    return { time: performance.now() - start, count: new TextDecoder().decode(Object(Ok).Export.bytes).split("<questiontext").length - 1 };
  }, { course: { version: 1, title: "Benchmark", exercises }, settings, site: [] });
}

/** @param {import("./measure.js").Page} page */
export async function exporting(page) {
  // The first ten that have enough instances, taking the kinds in turn.
  const exercises = [];
  for (const file of [0, 1, 2].flatMap((round) => RUNNING_KINDS.flatMap((kind) => ofKind(kind)[round] ?? []))) {
    if (exercises.length < 10 && (await timeExport(page, [file])).count === 650) exercises.push(file);
  }
  const { time, count } = await timeExport(page, exercises);
  printTable(["exercises", "questions in Moodle XML", "time"], [[exercises.length, count, ms(time)]]);
}
