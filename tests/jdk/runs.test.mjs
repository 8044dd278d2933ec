import assert from "node:assert/strict";
import { test } from "node:test";
import { compareRuns } from "./comparison.mjs";
import { generateWithObjects } from "./generator/objects/program.mjs";
import { generate } from "./generator/program.mjs";
import { handMadePrograms } from "./hand-made.mjs";

function assertSameAsJava(programs) {
  const differences = compareRuns(programs).flatMap((found, at) => (found ? [`${programs[at].name}: ${found}`] : []));
  assert.equal(differences.length, 0, differences.join("\n"));
}

test("random programs run as they do in Java", () => {
  assertSameAsJava(Array.from({ length: 300 }, (_, number) => generate(0, number)));
});

test("random programs with objects run as they do in Java", () => {
  assertSameAsJava(Array.from({ length: 300 }, (_, number) => generateWithObjects(0, number)));
});

test("hand-made programs run as they do in Java", () => {
  assertSameAsJava(handMadePrograms());
});
