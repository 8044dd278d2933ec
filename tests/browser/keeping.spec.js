// Nothing that someone has typed is lost to another tab, a file, an example or a link.
import { button, codeOf, expect, test, typeInEditor } from "./site.js";

const editor = (page) => page.locator(".cm-content");

test("two tabs of Author keep each other's work", async ({ page, site, context }) => {
  const other = await context.newPage();
  for (const tab of [page, other]) await tab.goto(`${site}#/author`);
  await expect(editor(other)).toBeVisible();
  await typeInEditor(page, "int mine = 1;");
  await page.getByLabel("Course title").fill("Week 9");
  await expect(other.getByLabel("Course title")).toHaveValue("Week 9");
  await other.getByLabel("New exercise").selectOption({ label: "Trace table" });
  await page.reload();
  await page.getByRole("combobox", { name: /^Exercise/ }).selectOption({ label: "output.java" });
  await expect(editor(page)).toHaveText("int mine = 1;");
});

test("an opened course stands beside the draft", async ({ page, site }) => {
  await page.goto(`${site}#/author`);
  await typeInEditor(page, "int mine = 1;");
  const course = { version: 1, title: "Week 2", exercises: [{ name: "output.java", source: "int theirs = 2;" }] };
  await page.locator("input[type=file]").setInputFiles({ name: "c.json", mimeType: "text/plain", buffer: Buffer.from(JSON.stringify(course)) });
  await expect(page.getByLabel("Course title")).toHaveValue("Week 2");
  await expect(page.getByLabel("File name")).toHaveValue("output.java");
  await page.reload();
  await page.getByLabel("Other courses").selectOption({ label: "My course" });
  await expect(editor(page)).toHaveText("int mine = 1;");
  await button(page, "Remove course").click();
  await expect(editor(page)).toHaveText("int theirs = 2;");
  await button(page, "Undo removal").click();
  await expect(editor(page)).toHaveText("int mine = 1;");
});

test("one's own program outlasts examples and a reload", async ({ page, site }) => {
  await page.goto(`${site}#/prove`);
  await typeInEditor(page, "static int mine() { return 1; }");
  await button(page, "Read it as Java").click();
  await expect(page.getByText("Nothing to prove", { exact: true })).toBeVisible();
  for (const label of ["Clamp.java", "gcd.while"]) await page.getByLabel("Example").selectOption({ label });
  await page.reload();
  await page.getByLabel("Example").selectOption({ label: "Your own" });
  await expect(editor(page)).toHaveText("static int mine() { return 1; }");
});

test("a classmate's link sets a half-typed answer aside", async ({ page, site }) => {
  const program = page.getByRole("group", { name: "Program", exact: true });
  await page.goto(`${site}#/practice?seed=3`);
  await page.getByRole("textbox").fill("12");
  const code = await codeOf(program);
  await page.goto(`${site}#/practice?seed=4`);
  await expect(page.getByRole("textbox")).toHaveValue("");
  await button(page, "Go to the other instance that you have begun").click();
  await expect(page.getByRole("textbox")).toHaveValue("12");
  await expect.poll(() => codeOf(program)).toBe(code);
});
