// Long runs: node tests/jdk/compare.mjs --count 10000 --seed 1

import console from "node:console";
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { parseArgs } from "node:util";
import { compareRuns, save } from "./comparison.mjs";
import { generate } from "./generator/program.mjs";

const BATCH = 1000;

const { values } = parseArgs({
  options: { count: { type: "string", default: "1000" }, seed: { type: "string", default: "1" } },
});
if (!/^[1-9]\d*$/.test(values.count) || !/^\d+$/.test(values.seed)) {
  console.error("--count needs a positive whole number, and --seed a whole number.");
  process.exit(2);
}

const count = Number(values.count);
let kept;
let differing = 0;
for (let done = 0; done < count; done += BATCH) {
  const programs = Array.from({ length: Math.min(BATCH, count - done) }, (_, at) => generate(values.seed, done + at));
  compareRuns(programs).forEach((difference, at) => {
    if (difference === null) return;
    differing += 1;
    kept ??= mkdtempSync(join(tmpdir(), "tracewright-differences-"));
    console.log(`${save(kept, programs[at])}${programs[at].assertions ? " (with assertions)" : ""}\n  ${difference}`);
  });
  console.log(`${done + programs.length} programs compared, ${differing} differ`);
}
process.exitCode = differing > 0 ? 1 : 0;
