// Past a limit, the browser names it, keeps the text, and goes on working.
import { readFileSync } from "node:fs";
import { NEEDLE, NEEDLE_OUTPUT, askWorker, button, expect, test, typeInEditor } from "./site.js";

const HUNGRY = readFileSync("crate/tests/samples/hungry.java", "utf8");

test("a Z3 that really runs out of memory costs no text, and needs no reload", async ({ page, site }) => {
  await page.goto(`${site}#/author`);
  await typeInEditor(page, HUNGRY);
  await expect(page.getByText(/memory limit of 256 MB/)).toBeVisible();
  await expect(page.locator(".cm-content")).toContainText("x == 12345");

  await typeInEditor(page, NEEDLE);
  await button(page, "Variants").click();
  await expect(page.getByText(NEEDLE_OUTPUT).first()).toBeVisible();
});

test("each limit of a run is named", async ({ page, site }) => {
  await page.goto(site);
  for (const [source, limit] of [
    ["static int f(int n) { return f(n + 1); }\nf(0);", "12000 calls"],
    ["int[][] a = new int[99999][99999];", "memory limit"],
    ['String s = "ab"; while (true) s += s;', "memory limit"],
    ["while (true) System.out.println(1);", "printed characters"],
    [`int x = ${"(".repeat(20_000)}1;`, "nested more deeply"],
    ["int x;".repeat(40_000), "200000 bytes"],
  ]) {
    const { Ok, Err } = await askWorker(page, { Run: { source, language: "java", assertions: false, inputs: { variables: [], choices: [], seed: 0 } } });
    expect(JSON.stringify(Ok?.Run.refusal ?? Err)).toContain(limit);
  }
});

test("the deepest programs that are admitted can be proved and asked about", async ({ page, site }) => {
  await page.goto(site);
  for (const body of [
    `x = ${"(".repeat(95)}x${")".repeat(95)};`,
    `x = ${"Math.abs(".repeat(80)}x${")".repeat(80)};`,
    `x = x${"+x".repeat(760)};`,
    `${"if (x == 0) x++; else ".repeat(150)}x++;`,
    `${"{".repeat(95)}x++;${"}".repeat(95)}`,
  ]) {
    const program = { source: `static void f(int x) { ${body} assert x != 77; Label L; }`, language: "java" };
    for (const request of [
      { Verify: { ...program, method: "auto", overflow: false } },
      { Verify: { ...program, method: "symbolic", overflow: false } },
      { Derive: { ...program, with_tree: true } },
      { Pipeline: program },
      { Query: { ...program, queries: ["@L: Capture()"] } },
    ]) {
      expect((await askWorker(page, request)).Err, body.slice(0, 40)).toBeUndefined();
    }
  }
});
