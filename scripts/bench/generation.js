// Generation beside the method of blocking clauses, and how it grows.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { TRACEWRIGHT, medianRequest, ms, peakMemory, printTable, scratchFile, timeProcess } from "./measure.js";

/** Holds baseline.py, and the paper's skeletons under cases/. They are not part of the project. */
const SHARED = process.env.SHARED ?? "../shared";

/**
 * @param {string} file
 * @param {number} count
 */
const command = (file, count) => [TRACEWRIGHT, "generate", file, "-n", String(count), "--seed", "1", "--json"];

/**
 * @param {string} source
 * @param {number} wanted
 */
const request = (source, wanted) => ({ Generate: { source, wanted, seed: 1, engine: "auto" } });

/** @param {string} output */
function spread(output) {
  /** @type {unknown[][]} */
  const rows = JSON.parse(output).instances.map((/** @type {{values: unknown[]}} */ instance) => instance.values.flat(2));
  const changes = rows.slice(1).map((row, before) => row.filter((value, at) => value !== rows[before][at]).length);
  return (changes.reduce((sum, count) => sum + count) / changes.length).toFixed(1);
}

/** @param {import("./measure.js").Page} page */
async function besideBaseline(page) {
  if (!existsSync(join(SHARED, "baseline.py"))) return console.log(`No baseline.py in ${SHARED}: set SHARED to compare with it.\n`);
  const env = { ...process.env, PYTHONPATH: `${process.env.TRACEWRIGHT_CACHE}/z3-python-${process.env.Z3_VERSION}` };
  const report = execFileSync("python3", ["-B", join(SHARED, "baseline.py")], { env, encoding: "utf8" });
  const rows = [];
  for (const [, name, seconds, neighbours] of report.matchAll(/(\S+): 650 instances in ([\d.]+) s.* ([\d.]+) values/g)) {
    const file = join(SHARED, "cases", name);
    const { time, output } = timeProcess(command(file, 650), 9);
    const browser = await medianRequest(page, request(readFileSync(file, "utf8"), 650));
    rows.push([name, `${seconds} s`, ms(time), `${((1000 * Number(seconds)) / time).toFixed(0)}×`, ms(browser), neighbours, spread(output)]);
  }
  printTable(["650 instances of", "baseline", "native", "faster by", "browser", "baseline's spread", "spread"], rows);
}

/** @param {number} loops */
function skeleton(loops) {
  const loop = `for (int i = 0; i < a.length; i++) {
    if (a[i] % INT(range(2, 4)) == 0) sum += a[i]; else sum -= INT(range(1, 9));
}\n`;
  return `int[] a = INTARRAY(list(6), range(1, 40));\nASSERT(__distinct(a, 6));\nint sum = 0;\n${loop.repeat(loops)}ASSERT(sum % 10 == 0);\nSystem.out.println(sum);\n`;
}

/** @param {import("./measure.js").Page} page */
export async function generation(page) {
  await besideBaseline(page);
  const rows = [];
  for (const [count, loops] of [[650, 3], [6500, 3], [650, 30], [6500, 30]]) {
    const file = scratchFile("growth.java", skeleton(loops));
    const browser = await medianRequest(page, request(skeleton(loops), count), 3);
    const bytes = await page.workers()[0].evaluate(() => self.tracewrightMemory.buffer.byteLength);
    rows.push([count, loops, ms(timeProcess(command(file, count)).time), `${peakMemory(command(file, count)).toFixed(0)} MB`, ms(browser), `${(bytes / 1e6).toFixed(0)} MB`]);
  }
  printTable(["instances", "loops", "native", "peak memory", "browser", "engine's memory"], rows);
}
