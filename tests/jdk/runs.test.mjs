import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { URL } from "node:url";
import { compareRuns } from "./comparison.mjs";
import { generate } from "./generator/program.mjs";

function assertSameAsJava(programs) {
  const differences = compareRuns(programs).flatMap((found, at) => (found ? [`${programs[at].name}: ${found}`] : []));
  assert.equal(differences.length, 0, differences.join("\n"));
}

test("random programs run as they do in Java", () => {
  assertSameAsJava(Array.from({ length: 300 }, (_, number) => generate(0, number)));
});

test("hand-made programs run as they do in Java", () => {
  const folder = new URL("programs/", import.meta.url);
  const read = (file) => {
    const name = file.replace(/\.java$/, "");
    return { name, mainClass: name, source: readFileSync(new URL(file, folder), "utf8"), assertions: true };
  };
  assertSameAsJava(readdirSync(folder).map(read));
});
