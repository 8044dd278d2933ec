import assert from "node:assert/strict";
import { test } from "node:test";
import { compareMutants } from "./comparison.mjs";
import { generateMutant } from "./generator/mutants.mjs";

test("we accept and reject the same mutants as javac", (context) => {
  const mutants = Array.from({ length: 400 }, (_, number) => generateMutant(0, number));
  const results = compareMutants(mutants).map((result, at) => ({ ...result, name: mutants[at].name }));
  const describe = (some) => some.map(({ name, kind, details }) => `${name}, ${kind}: ${details}`).join("\n");
  const wrong = results.filter(({ kind }) => kind !== null && kind !== "unsupported");
  assert.equal(wrong.length, 0, describe(wrong));
  // A mutant can stray outside the subset, but few should.
  const unsupported = results.filter(({ kind }) => kind === "unsupported");
  assert.ok(unsupported.length <= mutants.length / 50, describe(unsupported));
  context.diagnostic(`${unsupported.length} unsupported`);
  for (const verdict of ["accepted", "rejected"]) {
    assert.ok(results.filter(({ javac }) => javac === verdict).length > mutants.length / 5, `few are ${verdict}`);
  }
});
