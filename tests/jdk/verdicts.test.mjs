import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { URL } from "node:url";
import { compareVerdicts } from "./comparison.mjs";

const MAIN = "public static void main(String[] args)";
const WRAPPERS = {
  statements: (code) => `public class Main { ${MAIN} { int n = args.length; boolean b = n > 0;\n${code}\n} }`,
  members: (code) => `public class Main {\n${code}\n${MAIN} {} }`,
  file: (code) => code.replace("MAIN", `${MAIN} {}`),
};

function readSnippets(file, imports = "") {
  const lines = readFileSync(new URL(file, import.meta.url), "utf8").split("\n");
  return lines
    .filter((line) => line !== "" && !line.startsWith("#"))
    .map((line) => {
      const [, kind = "statements", code] = line.match(/^(?:(members|file): )?(.*)$/);
      return { line, source: (kind === "file" ? "" : imports) + WRAPPERS[kind](code) };
    });
}

function assertSameVerdicts(snippets) {
  const verdicts = compareVerdicts(snippets.map(({ source }) => source));
  const disagreements = verdicts.flatMap(({ javac, ours, reasons }, at) =>
    javac === ours ? [] : [`${snippets[at].line}\njavac: ${javac}, we: ${ours}\n${reasons}`],
  );
  assert.equal(disagreements.length, 0, disagreements.join("\n"));
  // A fault in the wrappers would make both reject everything.
  for (const verdict of ["accepted", "rejected"]) {
    assert.ok(verdicts.filter(({ javac }) => javac === verdict).length > snippets.length / 4, `few are ${verdict}`);
  }
}

test("we accept and reject the same snippets as javac", () => {
  assertSameVerdicts(readSnippets("snippets.txt"));
});

test("we accept and reject the same snippets about objects as javac", () => {
  assertSameVerdicts(readSnippets("object-snippets.txt", "import java.util.*; import java.util.function.*; "));
});

test("valid Java outside the subset is refused by name", () => {
  const snippets = readSnippets("outside.txt");
  compareVerdicts(snippets.map(({ source }) => source)).forEach(({ javac, ours, reasons }, at) => {
    assert.deepEqual([javac, ours], ["accepted", "rejected"], snippets[at].line);
    assert.match(reasons, /does not support/, snippets[at].line);
  });
});
