// Long runs: node tests/jdk/compare.mjs --kind plain|objects|mutants --count 10000 --seed 1

import console from "node:console";
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { parseArgs } from "node:util";
import { compareMutants, compareRuns, save } from "./comparison.mjs";
import { generateMutant } from "./generator/mutants.mjs";
import { generateWithObjects } from "./generator/objects/program.mjs";
import { generate } from "./generator/program.mjs";

const BATCH = 1000;

const compareOutput = (programs) => compareRuns(programs).map((details) => ({ kind: details && "differ", details }));
const KINDS = {
  plain: { make: generate, compare: compareOutput },
  objects: { make: generateWithObjects, compare: compareOutput },
  mutants: { make: generateMutant, compare: compareMutants },
};

const { values } = parseArgs({
  options: {
    kind: { type: "string", default: "plain" },
    count: { type: "string", default: "1000" },
    seed: { type: "string", default: "1" },
  },
});
if (!/^[1-9]\d*$/.test(values.count) || !/^\d+$/.test(values.seed)) {
  console.error("--count needs a positive whole number, and --seed a whole number.");
  process.exit(2);
}
if (!Object.hasOwn(KINDS, values.kind)) {
  console.error(`--kind needs one of ${Object.keys(KINDS).join(", ")}.`);
  process.exit(2);
}

const { make, compare } = KINDS[values.kind];
const count = Number(values.count);
const differences = new Map();
let kept;
for (let done = 0; done < count; done += BATCH) {
  const programs = Array.from({ length: Math.min(BATCH, count - done) }, (_, at) => make(values.seed, done + at));
  compare(programs).forEach(({ kind, details }, at) => {
    if (kind === null) return;
    differences.set(kind, (differences.get(kind) ?? 0) + 1);
    kept ??= mkdtempSync(join(tmpdir(), "tracewright-differences-"));
    const file = save(join(kept, kind.replaceAll(" ", "-")), programs[at]);
    console.log(`${file}${programs[at].assertions ? " (with assertions)" : ""}\n  ${details}`);
  });
  const counts = [...differences].map(([kind, number]) => `${number} ${kind}`).join(", ");
  console.log(`${done + programs.length} programs compared, ${counts || "0 differ"}`);
}
process.exitCode = differences.size > 0 ? 1 : 0;
