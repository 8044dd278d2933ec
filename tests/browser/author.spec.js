import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { button, expect, exported, test, typeInEditor } from "./site.js";

const SKELETON = "int a = INT(range(10, 99));\nSystem.out.println(a * 0 + 5);";

async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  await download.saveAs(`${await download.path()}-${download.suggestedFilename()}`);
  return `${await download.path()}-${download.suggestedFilename()}`;
}

test("a draft survives a reload, and the form writes the header", async ({ page, site }) => {
  await page.goto(`${site}#/author`);
  await typeInEditor(page, SKELETON);
  await expect(page.getByText(/have the same answer/)).toBeVisible();
  await button(page, "Header").click();
  await page.getByLabel("Title", { exact: true }).fill("Five");
  await page.keyboard.press("Tab");
  await expect(page.locator(".cm-content")).toContainText('title = "Five"');
  await page.reload();
  await expect(page.getByRole("heading", { name: "Five" })).toBeVisible();
  expect(readFileSync(await downloaded(page, "Save exercise"), "utf8")).toContain(SKELETON);
});

test("every template passes its check", async ({ page, site }) => {
  await page.goto(`${site}#/author`);
  for (const [label, title] of [["Trace table", "Halving"], ["Fragments", "The missing line"], ["Missing value", "Working backwards"], ["Invariant", "Counting up"]]) {
    await page.getByLabel("New exercise").selectOption({ label });
    await expect(page.getByRole("heading", { name: title })).toBeVisible();
    await expect(page.locator(".notice.warn, .notice.bad")).toHaveCount(0);
  }
});

test("a band holds the length of the runs", async ({ page, site }) => {
  await page.goto(`${site}#/author`);
  await typeInEditor(page, '/*\ntitle = "Band"\nmin_steps = 10\nmax_steps = 14\n*/\nint n = INT(range(1, 500));\nwhile (n > 9) n /= 2;');
  await expect(page.getByRole("heading", { name: "Band" })).toBeVisible();
  await button(page, "Variants").click();
  await expect(page.getByText("100 variants.")).toBeVisible();
  expect(new Set(await page.locator("tbody td:last-child").allTextContents())).toEqual(new Set(["10", "12", "14"]));
});

test("a dropped file in UTF-16 becomes a link, a quiz and a single file", async ({ page, site, context }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, "clipboard", { value: undefined }));
  await page.goto(`${site}#/author`);
  const source = `// größer\n${SKELETON}`;
  const course = JSON.stringify({ version: 1, title: "out", exercises: [{ name: "five.java", source }] });
  const dataTransfer = await page.evaluateHandle((bytes) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(bytes)], "COURSE.JSON"));
    return transfer;
  }, [...Buffer.from(`\ufeff${course}`, "utf16le")]);
  await page.getByRole("heading", { name: "Write exercises" }).dispatchEvent("drop", { dataTransfer });
  await expect(page.locator(".cm-content")).toContainText("größer");

  await button(page, "Deliver").click();
  const native = exported("moodle", [{ name: "five.java", source }], "-n", "100");
  expect(readFileSync(await downloaded(page, "Export the course"), "utf8")).toBe(readFileSync(native, "utf8"));
  await page.getByRole("combobox", { name: "Format" }).selectOption({ label: "One HTML file, for use offline" });
  const file = await downloaded(page, "Export the course");
  await button(page, "Copy link").click();
  for (const address of [await page.getByLabel("Text to copy").inputValue(), pathToFileURL(file).href]) {
    const student = await context.newPage();
    await student.goto(address);
    await student.getByRole("textbox").fill("5");
    await button(student, "Check").click();
    await expect(student.getByText("Correct", { exact: true })).toBeVisible();
  }
});

test("a download that breaks off costs no text, and is tried again", async ({ page, site }) => {
  await page.route("**/full-*.js", (route) => route.fulfill({ contentType: "text/javascript", body: "" }), { times: 1 });
  await page.goto(`${site}#/author`);
  await expect(page.getByText(/could not be downloaded/)).toBeVisible();
  await button(page, "Try again").click();
  await expect(page.getByRole("heading", { name: "Adding up" })).toBeVisible();
});

test("Variants and Deliver warn of an answer that can be passed on, and a large quiz comes in parts", async ({ page, site }) => {
  await page.goto(`${site}#/author`);
  await typeInEditor(page, `System.out.println(INT(range(1, 400)) > 380); // ${"long ".repeat(1500)}`);
  const pane = page.locator("section.card");
  for (const tab of ["Variants", "Deliver"]) {
    await button(page, tab).click();
    await expect(pane.getByText(/is right for \d+ of 100 variants/)).toBeVisible();
  }
  await page.getByLabel("Variants of each").fill("300");
  await page.getByLabel("Split into files").check();
  const names = [];
  page.on("download", (download) => names.push(download.suggestedFilename()));
  await page.evaluate(() => {
    const { click } = HTMLAnchorElement.prototype;
    self.startedNames = [];
    HTMLAnchorElement.prototype.click = function () {
      self.startedNames.push(this.download);
      click.call(this);
    };
  });
  await button(page, "Export the course").click();
  const parts = ["My-course-1.xml", "My-course-2.xml"];
  // The browser reports downloads that start together in any order.
  await expect.poll(() => names.toSorted()).toEqual(parts);
  expect(await page.evaluate(() => self.startedNames)).toEqual(parts);
});

const editor = (page) => page.locator(".cm-content");
const titleField = (page) => page.getByLabel("Title", { exact: true });
const exerciseList = (page) => page.getByRole("combobox", { name: /^Exercise/ });

/** Types a title for the second of two exercises, and leaves the focus in the field. */
async function beginTitle(page, site) {
  await page.goto(`${site}#/author`);
  await page.getByLabel("New exercise").selectOption({ label: "Trace table" });
  await button(page, "Header").click();
  await expect(titleField(page)).toHaveValue("Halving");
  await titleField(page).fill("Mine");
}

test("a header field that is being typed does not follow a dropped file", async ({ page, site }) => {
  await beginTitle(page, site);
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "New.java"));
    return transfer;
  }, `/*\ntitle = "Theirs"\n*/\n${SKELETON}`);
  await page.getByRole("heading", { name: "Write exercises" }).dispatchEvent("drop", { dataTransfer });
  await expect(page.getByLabel("File name")).toHaveValue("New.java");
  await expect(titleField(page)).toHaveValue("Theirs");
  await button(page, "Preview").click();
  await expect(editor(page)).toContainText('title = "Theirs"');
  await exerciseList(page).selectOption({ label: "table.java" });
  await expect(editor(page)).toContainText('title = "Mine"');
});

test("a header field that is being typed stays with an exercise that is left", async ({ page, site }) => {
  await beginTitle(page, site);
  await exerciseList(page).selectOption({ label: "output.java" });
  await expect(titleField(page)).toHaveValue("Adding up");
  await button(page, "Preview").click();
  await expect(editor(page)).toContainText('title = "Adding up"');
  await exerciseList(page).selectOption({ label: "table.java" });
  await expect(editor(page)).toContainText('title = "Mine"');
});

test("a header field that is being typed stays with an exercise that is removed", async ({ page, site }) => {
  await beginTitle(page, site);
  await button(page, "Remove").dispatchEvent("click");
  await expect(titleField(page)).toHaveValue("Adding up");
  await button(page, "Preview").click();
  await expect(editor(page)).toContainText('title = "Adding up"');
  await button(page, "Undo removal").click();
  await expect(editor(page)).toContainText('title = "Mine"');
});

test("a header field that is being typed is saved, and outlasts a reload", async ({ page, site }) => {
  await beginTitle(page, site);
  for (const name of ["Save exercise", "Save course"]) {
    const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).dispatchEvent("click")]);
    expect(readFileSync(await download.path(), "utf8")).toContain("Mine");
  }
  await page.reload();
  await expect(editor(page)).toContainText('title = "Mine"');
});

test("removals can be undone after a visit to Practise and a reload", async ({ page, site }) => {
  await page.goto(`${site}#/author`);
  await page.getByLabel("Course title").fill("Week 4");
  await typeInEditor(page, "int mine = 1;");
  await page.getByLabel("New exercise").selectOption({ label: "Trace table" });
  await button(page, "Remove").click();
  await button(page, "Remove course").click();
  await page.getByRole("link", { name: "Practise" }).click();
  await expect(button(page, "Check")).toBeVisible();
  await page.getByRole("link", { name: "Author" }).click();
  await expect(button(page, "Undo removal")).toBeVisible();
  await page.reload();
  await button(page, "Undo removal").click();
  await expect(page.getByLabel("Course title")).toHaveValue("Week 4");
  await expect(editor(page)).toHaveText("int mine = 1;");
  await page.reload();
  await button(page, "Undo removal").click();
  await expect(exerciseList(page).locator("option")).toHaveText(["output.java", "table.java"]);
  await expect(button(page, "Undo removal")).toHaveCount(0);
});

const storedCourse = (title, ...sources) => ({
  version: 1,
  title,
  exercises: sources.map((source, position) => ({ name: `${position}.java`, source })),
});

/** Opens Author on drafts in the form of the first release, which stored no removals. */
async function openStored(page, site, { course, others, position }) {
  await page.goto(site);
  await page.evaluate((parts) => {
    for (const [key, part] of Object.entries(parts)) {
      localStorage.setItem(`tracewright.author.${key}`, JSON.stringify(part));
    }
  }, { course, others, position });
  await page.goto(`${site}#/author`);
}

test("the drafts of the first release open whole", async ({ page, site }) => {
  const course = storedCourse("Week 1", "int a = 1;", "int b = 2;");
  const other = storedCourse("Week 2", "int c = 3;");
  await openStored(page, site, { course, others: [other], position: 1 });
  await expect(editor(page)).toHaveText("int b = 2;");
  expect(JSON.parse(readFileSync(await downloaded(page, "Save course"), "utf8"))).toEqual(course);
  await page.getByLabel("Other courses").selectOption({ label: "Week 2" });
  expect(JSON.parse(readFileSync(await downloaded(page, "Save course"), "utf8"))).toEqual(other);
});

test("in a full storage, a removed course makes room for new work", async ({ page, site }) => {
  const course = storedCourse("Large", `// ${"large ".repeat(2000)}`);
  await openStored(page, site, { course, others: [], position: 0 });
  await button(page, "Remove course").click();
  await page.evaluate(() => {
    for (let size = 1 << 22; size > 0; size >>= 1) {
      try {
        localStorage.setItem(`filler ${size}`, "x".repeat(size));
      } catch {
        // A smaller piece may still fit.
      }
    }
  });
  await typeInEditor(page, `int mine = 1; // ${"new ".repeat(500)}`);
  await page.reload();
  await expect(editor(page)).toContainText("int mine = 1;");
});

test("a keystroke stores no course but the open one", async ({ page, site }) => {
  const others = [storedCourse("Week 2", "int c = 3;")];
  await openStored(page, site, { course: storedCourse("Week 1", "int a = 1;"), others, position: 0 });
  await expect(editor(page)).toBeVisible();
  await page.evaluate(() => {
    const { setItem } = Storage.prototype;
    self.writtenKeys = new Set();
    Storage.prototype.setItem = function (key, text) {
      self.writtenKeys.add(key);
      setItem.call(this, key, text);
    };
  });
  await typeInEditor(page, "int a = 2;");
  const written = () => page.evaluate(() => [...self.writtenKeys]);
  await expect.poll(written).toEqual(["tracewright.author.course", "tracewright.author.position"]);
});

test("a header field that holds no number says so, and writes nothing", async ({ page, site }) => {
  await page.goto(`${site}#/author`);
  await page.getByLabel("New exercise").selectOption({ label: "Trace table" });
  await button(page, "Header").click();
  await expect(titleField(page)).toHaveValue("Halving");
  const source = () => page.locator(".cm-content").textContent();
  const before = await source();
  const cases = [["Lines to ask about", "3-5", "Type whole numbers"], ["Fewest steps", "x", "Type a whole number"]];
  for (const [label, text, message] of cases) {
    await page.getByLabel(label).selectText();
    await page.keyboard.type(text);
    await page.keyboard.press("Tab");
    await expect(page.getByRole("alert").filter({ hasText: message })).toBeVisible();
    await expect(page.getByLabel(label)).toHaveValue(text);
    await expect(page.getByLabel(label)).toHaveAttribute("aria-invalid", "true");
    expect(await source()).toBe(before);
  }
  await page.reload();
  await expect.poll(source).toBe(before);
});

test("a number among the variables leaves the header's form in place", async ({ page, site }) => {
  await beginTitle(page, site);
  await page.getByLabel("Variables to ask for").fill("7");
  await page.keyboard.press("Tab");
  await expect(page.locator(".cm-content")).toContainText('variables = ["7"]');
  await expect(titleField(page)).toHaveValue("Mine");
});
