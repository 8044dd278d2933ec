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

/** @param {import("./measure.js").Page} page */
export async function exporting(page) {
  const exercises = RUNNING_KINDS.filter((kind) => kind !== "result").map((kind) => ofKind(kind)[0]);
  const settings = { format: "moodle", count: 650, seed: 1, pictures: false, leave_out: false };
  const request = { Export: { course: { version: 1, title: "Benchmark", exercises }, settings, site: [] } };
  const time = await medianRequest(page, request, 3);
  const count = await page.evaluate(async (request) => {
    /** @type {Outcome} */
    const { Ok } = await new Promise((resolve) => tracewright.ask(request, () => {}, resolve));
    return new TextDecoder().decode(Object(Ok).Export.bytes).split("<questiontext").length - 1;
  }, request);
  printTable(["export", "questions", "time"], [["Moodle XML, 650 variants of 10 kinds", count, ms(time)]]);
}
