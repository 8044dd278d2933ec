import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { NEEDLE, NEEDLE_OUTPUT, askWorker, button, codeOf, expect, native, test, typeInEditor } from "./site.js";

const FACTORING = `long p = INT(range(2L, 3000000000L));
long q = INT(range(2L, 3000000000L));
ASSERT(p * q == 2147483647L * 2147483629L);`;

test("a visitor answers wrongly, then rightly, and steps through, by keyboard", async ({ page, site }) => {
  await page.goto(site);
  const field = page.getByRole("textbox").first();
  await field.fill("-999");
  await field.press("Enter");
  await expect(page.getByText("Not yet")).toBeVisible();

  const code = await codeOf(page.getByRole("group", { name: "Program", exact: true }));
  const { output } = native("run", code);
  await field.fill(output.trim());
  await field.press("Enter");
  await expect(page.getByText("Correct", { exact: true })).toBeVisible();

  const { rows } = native("trace", code);
  const stepper = page.locator(".stepper");
  const showsStep = async (index) => {
    await expect(stepper.locator(".position")).toHaveText(`Step ${index + 1} of ${rows.length}`);
    await expect(stepper.locator(".line.current")).toHaveAttribute("data-line", String(rows[index].line));
  };
  await showsStep(0);
  await button(stepper, "Next").press("Enter");
  await showsStep(1);
  await expect(stepper.locator(".cell.changed")).toContainText(rows[1].cells[1]);
  await button(stepper, "End").press("Enter");
  await expect(stepper.getByRole("group", { name: "Output so far" })).toHaveText(output);
  await button(stepper, "Back").press("Enter");
  await showsStep(rows.length - 2);
  await stepper.getByRole("slider").press("Home");
  await showsStep(0);

  await button(page, "Another one").press("Enter");
  await expect.poll(() => codeOf(page.getByRole("group", { name: "Program", exact: true }))).not.toBe(code);
  await expect(field).toHaveValue("");
});

test("an exercise that sampling serves needs at most 1 MB, and no Z3", async ({ page, site }) => {
  const loaded = new Set();
  page.on("request", (request) => request.url().startsWith("http") && loaded.add(request.url()));
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto(site);
  await page.getByRole("textbox").first().fill("-999");
  await button(page, "Check").click();
  await expect(page.getByText("Not yet")).toBeVisible();

  expect([...loaded].filter((url) => /z3|editor|full/.test(url) || !url.startsWith(site))).toEqual([]);
  const sizes = [...loaded].map((url) => gzipSync(readFileSync(`dist/${url.slice(site.length) || "index.html"}`)).length);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(1_000_000);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test("Z3 solves inside a cross-origin iframe that is not isolated", async ({ page, site, otherOrigin }) => {
  await page.goto(otherOrigin(`<iframe src="${site}#/author" width="1100" height="800"></iframe>`));
  const frame = page.frameLocator("iframe");
  await typeInEditor(frame, NEEDLE);
  await button(frame, "Variants").click();
  await expect(frame.getByText(NEEDLE_OUTPUT).first()).toBeVisible();
  await expect(frame.getByText("There is only 1 instance")).toBeVisible();
  expect(await page.frames()[1].evaluate(() => [crossOriginIsolated, typeof SharedArrayBuffer])).toEqual([false, "undefined"]);
});

test("Stop ends a long solve, and the next one works", async ({ page, site }) => {
  await page.goto(`${site}#/author`);
  await typeInEditor(page, FACTORING);
  await expect(page.getByText("Solving with Z3")).toBeVisible();
  const closed = new Promise((resolve) => page.workers()[0].once("close", resolve));
  await button(page, "Stop").click();
  await closed;
  await expect(page.getByText("Stopped", { exact: true })).toBeVisible();

  await typeInEditor(page, NEEDLE);
  await button(page, "Variants").click();
  await expect(page.getByText(NEEDLE_OUTPUT).first()).toBeVisible();
});

test("an error is marked at its place", async ({ page, site }) => {
  await page.goto(`${site}#/author`);
  await typeInEditor(page, "// größer 😀\nint x = 1;\nx = totl + 1;");
  await expect(page.locator(".cm-lintRange-error")).toHaveText("totl");
  await expect(button(page, "Line 3, column 5")).toBeVisible();
});

test("a seed gives the same instances natively and in the browser", async ({ page, site }) => {
  await page.goto(site);
  const skeletons = [
    ["sample", "int[] a = INTARRAY(range(2, 6), range(-50, 50)); ASSERT(a[0] > a[1]); System.out.println(Math.pow(a[0], 0.3) / 7);"],
    ["auto", "int x = INT(range(0, 99)), y = INT(range(0, 99)); ASSERT(x * y % 7 == 3);"],
    ["smt", "int[] a = INTARRAY(list(4), range(0, 999)); ASSERT(a[0] + a[1] == a[2] && a[2] - a[3] == 17);"],
  ];
  for (const [engine, source] of skeletons) {
    const { Ok } = await askWorker(page, { Generate: { source, wanted: 12, seed: 42, engine } });
    const essence = (reply) => reply.instances.map(({ values, output }) => [values, output]);
    expect(essence(Ok.Generate)).toEqual(essence(native("generate", source, "-n", "12", "--seed", "42", "--engine", engine)));
  }
});

test("the deepest programs that are admitted fit the browser's stack", async ({ page, site }) => {
  await page.goto(site);
  const programs = [
    `int x = INT(list(1)); x = ${"(".repeat(97)}x${")".repeat(97)};`,
    `int x = INT(list(1)); x = ${"Math.abs(".repeat(85)}x${")".repeat(85)};`,
    `int x = INT(list(1)); x = x${"+x".repeat(780)};`,
    `int x = INT(list(1)); ${"if (x == 0) x++; else ".repeat(150)}x++;`,
    `int x = INT(list(1)); ${"if (true) ".repeat(255)}x++;`,
    `int x = INT(list(1)); ${"{".repeat(97)}x++;${"}".repeat(97)}`,
    "static int f(int n) { return n == 0 ? 0 : 1 + f(n - 1); }\nASSERT(f(11000) > INT(list(1)));",
  ];
  for (const source of programs) {
    const outcome = await askWorker(page, { Generate: { source, wanted: 1, seed: 1, engine: "smt" } });
    expect(outcome.Ok?.Generate.instances.length ?? outcome.Err, source.slice(0, 60)).toBe(1);
  }
});

test("Help opens the manual, and each of its links leads somewhere", async ({ page, site }) => {
  await page.goto(site);
  const [manual] = await Promise.all([page.waitForEvent("popup"), page.getByRole("link", { name: "Help" }).click()]);
  await expect(manual.getByRole("heading", { name: "For students" })).toBeVisible();
  const links = new Set([manual.url()]);
  for (const link of links) {
    await manual.goto(link);
    await expect(manual.locator(link.includes("#") ? `#${link.split("#")[1]}` : "h1"), link).toBeVisible();
    for (const next of await manual.locator("main a, nav a").evaluateAll((all) => all.map((it) => it.href))) links.add(next);
  }
  expect(links.size).toBeGreaterThan(10);
});
