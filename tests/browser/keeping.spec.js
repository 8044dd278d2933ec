// Nothing that someone has typed is lost to another tab, a file, an example or a link.
import { readFileSync } from "node:fs";
import { LIBRARY, solve } from "./answering.js";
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

test("one's own program outlasts an example that was edited", async ({ page, site }) => {
  await page.goto(`${site}#/prove`);
  await typeInEditor(page, "mine = 1");
  await page.getByLabel("Example").selectOption({ label: "gcd.while" });
  await expect(editor(page)).toContainText("while");
  await typeInEditor(page, "edited = 2");
  await page.getByLabel("Example").selectOption({ label: "Clamp.java" });
  await expect(editor(page)).toContainText("static");
  await page.reload();
  await page.getByLabel("Example").selectOption({ label: "Your own" });
  await expect(editor(page)).toHaveText("mine = 1");
  await button(page, "Back to the earlier text").click();
  await expect(editor(page)).toHaveText("edited = 2");
});

test("the one earlier text that version 1 kept is still there", async ({ page, site }) => {
  await page.goto(`${site}#/prove`);
  const replaced = { earlier: { name: "program.while", source: "before = 1" }, arrived: null };
  await page.evaluate((text) => localStorage.setItem("tracewright.prove.replaced", text), JSON.stringify(replaced));
  await page.reload();
  await button(page, "Back to the earlier text").click();
  await expect(editor(page)).toHaveText("before = 1");
});

test("on a phone, a hint comes into view and no button takes another's place", async ({ page, site }) => {
  await page.setViewportSize({ width: 360, height: 480 });
  await page.goto(`${site}#/practice?seed=3`);
  await page.getByRole("textbox").fill("12");
  const places = () => page.locator("form .row > button").evaluateAll((all) => all.map((it) => [it.textContent, it.offsetLeft, it.offsetTop]));
  const before = await places();
  for (let number = 1; await button(page, "Hint").count(); number++) {
    await button(page, "Hint").evaluate((it) => it.scrollIntoView({ block: "end" }));
    await button(page, "Hint").click();
    await expect(page.getByText(`Hint ${number}`, { exact: true })).toBeInViewport();
  }
  await button(page, "Show the solution").click();
  await expect(page.getByText("A solution", { exact: true })).toBeInViewport();
  expect(await places()).toEqual(before);
});

test("another instance sets the answer aside, and none comes twice", async ({ page, site }) => {
  const exercises = [{ name: "a.java", source: "System.out.println(INT(range(1, 5)));" }];
  await page.route("**/five.json", (route) => route.fulfill({ json: { version: 1, title: "Five", exercises } }));
  const program = page.getByRole("group", { name: "Program", exact: true });
  await page.goto(`${site}#/practice?course=five.json`);
  await page.getByRole("textbox").fill("12");
  const seen = [await codeOf(program)];
  while (seen.length < 5) {
    await button(page, "Another one").click();
    await expect.poll(() => codeOf(program)).not.toBe(seen.at(-1));
    seen.push(await codeOf(program));
    await page.reload();
    await expect(page.getByRole("textbox")).toHaveValue("");
  }
  expect(new Set(seen).size).toBe(5);
  await button(page, "Go to the other instance that you have begun").click();
  await expect(page.getByRole("textbox")).toHaveValue("12");
  await expect.poll(() => codeOf(program)).toBe(seen[0]);
});

test("each answer that was set aside can be gone back to", async ({ page, site }) => {
  await page.goto(`${site}#/practice?seed=5`);
  for (const answer of ["111", "222"]) {
    await page.getByRole("textbox").fill(answer);
    await button(page, "Another one").click();
    await expect(page.getByRole("textbox")).toHaveValue("");
  }
  await button(page, "Go to the instance where you answered “111”").click();
  await expect(page.getByRole("textbox")).toHaveValue("111");
  await button(page, "Go to the other instance that you have begun").click();
  await expect(page.getByRole("textbox")).toHaveValue("222");
});

test("Back leads to the first exercise and its answer", async ({ page, site }) => {
  await page.goto(site);
  await page.getByRole("textbox").fill("12");
  const title = await page.getByRole("heading", { level: 1 }).textContent();
  await page.getByRole("link", { name: "Next exercise" }).click();
  await expect(page.getByRole("heading", { level: 1 })).not.toHaveText(title);
  await page.goBack();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
  await expect(page.getByRole("textbox")).toHaveValue("12");
});

test("a retired exercise opens from its link, and its tick stays", async ({ page, site }) => {
  const name = "rows-and-columns.java";
  // Its kind takes two in a row.
  for (const seed of [3, 4]) {
    await page.goto(`${site}#/practice?e=${name}&seed=${seed}`);
    await page.reload();
    await solve(page, { name, source: readFileSync(`crate/retired/${name}`, "utf8") }, seed);
  }
  await page.getByRole("button", { name: `Topics: 1 of ${LIBRARY.length} solved` }).click();
  await expect(page.getByRole("navigation", { name: "Topics" })).not.toContainText("Rows and columns");
  await page.getByRole("link", { name: "Ways through a grid" }).last().click();
  await expect(page.getByRole("heading", { name: "Ways through a grid" })).toBeVisible();
  await expect(page.getByRole("button", { name: /^Topics: 1 of/ })).toBeVisible();
});

test("a header field outlasts a quick change of tab", async ({ page, site }) => {
  await page.goto(`${site}#/author`);
  for (const [title, leave] of [["Clicked", (tab) => tab.click()], ["Tapped", (tab) => tab.dispatchEvent("click")]]) {
    await button(page, "Header").click();
    await page.getByLabel("Title", { exact: true }).fill(title);
    await leave(button(page, "Preview"));
    await expect(editor(page)).toContainText(`title = "${title}"`);
  }
});

test("a removed exercise returns to its own course", async ({ page, site }) => {
  await page.goto(`${site}#/author`);
  await page.getByLabel("Course title").fill("Week 4");
  await page.getByLabel("New exercise").selectOption({ label: "Trace table" });
  await button(page, "Remove").click();
  await button(page, "New course").click();
  await page.getByLabel("Course title").fill("Week 5");
  await button(page, "Undo removal").click();
  const files = page.getByRole("combobox", { name: /^Exercise/ }).locator("option");
  await expect(page.getByLabel("Course title")).toHaveValue("Week 4");
  await expect(files).toHaveText(["output.java", "table.java"]);
  await page.getByLabel("Other courses").selectOption({ label: "Week 5" });
  await expect(files).toHaveText(["output.java"]);
});

test("a file name that is being typed outlasts a reload", async ({ page, site }) => {
  await page.goto(`${site}#/author`);
  await page.getByLabel("File name").selectText();
  await page.keyboard.type("Mine.java");
  await page.reload();
  await expect(page.getByLabel("File name")).toHaveValue("Mine.java");
});

test("a file name can be typed past one that is taken, but not end as it", async ({ page, site }) => {
  const name = page.getByLabel("File name");
  await page.goto(`${site}#/author`);
  await page.getByLabel("New exercise").selectOption({ label: "Trace table" });
  await name.selectText();
  await page.keyboard.type("output.java.java");
  await page.keyboard.press("Tab");
  await expect(name).toHaveValue("output.java.java");
  await name.fill("output.java");
  await page.keyboard.press("Tab");
  await expect(page.getByText("There already is a file output.java.")).toBeVisible();
  await expect(name).toHaveValue("output.java.java");
});
