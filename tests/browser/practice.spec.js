import { readFileSync } from "node:fs";
import { LIBRARY, enter, ofKind, questionOf, solve } from "./answering.js";
import { button, codeOf, expect, test } from "./site.js";

const program = (page) => page.getByRole("group", { name: "Program", exact: true });

function spoil({ form, solution, kind }) {
  if (form.Choice) return solution.map((chosen) => (chosen ? "" : "x"));
  if (form.Order) return [...solution.slice(1), solution[0]];
  if (["relation", "precondition", "invariant", "path"].includes(kind)) return ["false", ...solution.slice(1)];
  const other = (text) => ({ true: "false", false: "true" })[text] ?? (/\d/.test(text) ? text.replace(/-?\d+/, kind === "dead" ? "1" : "977") : text && "q");
  return solution.map(other);
}

for (const kind of new Set(LIBRARY.map((exercise) => exercise.kind))) {
  test(`kind ${kind}: wrong, then right`, async ({ page, site }) => {
    await page.goto(`${site}#/practice?e=${ofKind(kind).name}&seed=7`);
    await expect(page.locator("form")).toBeVisible();
    const question = await questionOf(page, ofKind(kind), 7);
    await enter(page, question, spoil(question));
    await expect(page.getByText(/^Not yet/)).toBeVisible();
    await solve(page, ofKind(kind), 7);
    const canBeGuessed = question.form.Choice || question.form.Order || question.form.Fields?.every((field) => field.wants_line);
    await expect(page.getByRole("button", { name: new RegExp(`^Topics: ${canBeGuessed ? 0 : 1} of`) })).toBeVisible();
  });
}

test("a diagnosis leads to the step where the runs part", async ({ page, site }) => {
  const source = "int a = 8;\nint b = a / 2;\nint c = a / 3 * 3;\nSystem.out.println(c);";
  await page.route("**/one.json", (route) => route.fulfill({ json: { version: 1, title: "One", exercises: [{ name: "a.java", source }] } }));
  await page.goto(`${site}#/practice?course=one.json`);
  await page.getByRole("textbox").fill("8");
  await button(page, "Check").click();
  await expect(page.getByText("keeps the fraction")).toBeVisible();
  await button(page, "Show the step where it matters").click();
  await expect(page.locator(".stepper .line.current")).toHaveAttribute("data-line", "3");
  await expect(button(page, "End")).toHaveAttribute("aria-disabled", "true");
});

test("hints come before the solution, which earns nothing", async ({ page, site }) => {
  await page.goto(`${site}#/practice?seed=3`);
  await expect(button(page, "Hint")).toBeVisible();
  await expect(button(page, "Show the solution")).toHaveCount(0);
  while (await button(page, "Hint").count()) await button(page, "Hint").click();
  await button(page, "Show the solution").click();
  await solve(page, LIBRARY[0], 3);
  await expect(page.getByRole("button", { name: /^Topics: 0 of/ })).toBeVisible();
});

test("a reload keeps the instance and the half-typed answer, and a link reproduces it", async ({ page, site, browser }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, "clipboard", { value: undefined }));
  await page.goto(site);
  await page.getByRole("textbox").fill("12");
  const code = await codeOf(program(page));
  await page.reload();
  await expect(page.getByRole("textbox")).toHaveValue("12");
  expect(await codeOf(program(page))).toBe(code);

  await button(page, "Copy link").click();
  const other = await browser.newPage();
  await other.goto(await page.getByLabel("Text to copy").inputValue());
  await expect.poll(() => codeOf(program(other))).toBe(code);
  await other.close();
});

test("progress moves to another browser by export and import", async ({ page, site }) => {
  await page.goto(`${site}#/practice?seed=3`);
  await solve(page, LIBRARY[0], 3);
  await page.getByRole("button", { name: /^Topics/ }).click();
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Export progress").click()]);
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await page.getByRole("button", { name: /^Topics: 0 of/ }).click();
  await page.getByLabel("Import progress").setInputFiles({ name: "a.json", mimeType: "text/plain", buffer: Buffer.from("[]") });
  await expect(page.getByText("This is not a file of Tracewright's progress.")).toBeVisible();
  await page.getByLabel("Import progress").setInputFiles({ name: "p.json", mimeType: "text/plain", buffer: readFileSync(await download.path()) });
  await expect(page.getByRole("button", { name: /^Topics: 1 of/ })).toBeVisible();
});

test("with full storage all works, and the page says so", async ({ page, site }) => {
  await page.addInitScript(() => (Storage.prototype.setItem = () => { throw new DOMException("full", "QuotaExceededError"); }));
  await page.goto(`${site}#/practice?seed=3`);
  await solve(page, LIBRARY[0], 3);
  await expect(page.getByText("Progress is not kept")).toBeVisible();
  await expect(page.getByRole("button", { name: /^Topics: 1 of/ })).toBeVisible();
});

test("an instance with a suggestion earns nothing", async ({ page, site }) => {
  await page.goto(`${site}#/practice?e=${ofKind("invariant").name}&seed=7`);
  for (const what of ["an invariant", "a termination term"]) await button(page, `Suggest ${what}`).click();
  await expect(page.getByText(/^Try this as/)).toHaveCount(2);
  await solve(page, ofKind("invariant"), 7);
  await expect(page.getByRole("button", { name: /^Topics: 0 of/ })).toBeVisible();
});
