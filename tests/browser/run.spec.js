import { audit, onEachScreen } from "./screens.js";
import { AWKWARD, button, expect, test, typeInEditor } from "./site.js";
import { atStep, cell, line, runLink, told } from "./stepping.js";

const output = (scope) => scope.getByRole("group", { name: "Output so far" });
const editor = (page) => page.locator(".cm-content");

async function stepToEnd(page) {
  await button(page, "Step through it").click();
  await page.locator(".stepper").press("End");
}

onEachScreen(() => {
  test("a mistake shows in the editor, and the mended program outlasts a reload at its step", async ({ page, site }) => {
    await page.goto(`${site}#/run`);
    await typeInEditor(page, "int x = 1;\nx = y + 1;");
    await expect(page.locator(".cm-lintRange-error")).toHaveText("y");
    await button(page, "Step through it").click();
    await expect(button(page, "Line 2, column 5")).toBeVisible();
    await audit(page);

    await typeInEditor(page, "int x = 1;\nx = x + 1;\nx = x * 7;");
    await stepToEnd(page);
    await button(page, "Back").click();
    await expect(cell(page, "x: 2")).toBeVisible();
    await expect(page).toHaveURL(/step=\d/);
    await page.waitForFunction(() => document.querySelector(".position").textContent.startsWith(`Step ${/step=(\d+)/.exec(location.hash)[1]} `));
    await page.reload();
    await expect(cell(page, "x: 2")).toBeVisible();
    await audit(page);
    await button(page, "Edit the program").click();
    await expect(editor(page)).toContainText("x * 7");
  });

  test("a program gets its arguments, and asks for the input that it lacks", async ({ page, site }) => {
    await page.goto(`${site}#/run`);
    await typeInEditor(page, 'public static void main(String[] args) { Scanner in = new Scanner(System.in); int sum = 0;\nwhile (in.hasNextInt()) sum += in.nextInt();\nSystem.out.print(args[0] + sum); }');
    await page.getByLabel("Input, as you would type it").fill("1 2");
    await page.getByLabel("Arguments for main").fill('"sum: "');
    await stepToEnd(page);
    await expect(told(page)).toHaveText("The program is waiting for input.");
    await audit(page);
    await page.getByLabel("Next line of input").fill("40");
    await page.keyboard.press("Enter");
    await expect(told(page)).toContainText("is true");
    await button(page, "End").click();
    await button(page, "There is no more").click();
    await expect(told(page)).toContainText("is false");
    await button(page, "End").click();
    await expect(output(page)).toHaveText("sum: 43");
  });

  test("the quiz hides what is to come, and names a mistaken belief", async ({ page, site }) => {
    await page.goto(runLink(site, "int n = 7;\nint half = n / 2;\nif (half > 3) {\n    n = 0;\n}\nSystem.out.println(n);"));
    await button(page, "Quiz me").click();
    await page.getByLabel(/What is half after that/).fill("3.5");
    await expect(button(page, "Next")).toHaveAttribute("aria-disabled", "true");
    await expect(cell(page, "half")).toHaveCount(0);
    await audit(page);
    await page.keyboard.press("Enter");
    await expect(page.getByText(/Not 3.5. half is 3. You seem to assume that \/ keeps the fraction/)).toBeVisible();
    await button(page, "Next question").click();
    await expect(page.getByText(/Which line runs after that/)).toBeVisible();
    await line(page, 6).click();
    await expect(page.getByText("Right. Line 6 runs next. 1 of 2 right so far.")).toBeVisible();
    await audit(page);
    await button(page, "Next question").click();
    await expect(page.getByText(/nothing more to ask/)).toBeVisible();
    await button(page, "End").click();
    await expect(output(page)).toHaveText("7");
  });
});

test("a link that is opened just after a step is not overwritten", async ({ page, site }) => {
  await page.goto(runLink(site, "int x = 1;\nx++;\nx++;", "step=999"));
  await expect(cell(page, "x: 3")).toBeVisible();
  await page.evaluate((link) => history.replaceState(null, "", link), runLink(site, "int y = 7;\ny++;", "step=999"));
  await button(page, "Back").click();
  await page.waitForTimeout(1000);
  await page.evaluate(() => dispatchEvent(new Event("hashchange")));
  await expect(cell(page, "y: 8")).toBeVisible();
});

test("a crash and an endless loop can be stepped up to there", async ({ page, site }) => {
  await page.goto(runLink(site, "int[] a = {1};\nfor (int i = 0; i <= 1; i++) a[i]++;", "step=999"));
  await expect(told(page)).toContainText("The program crashes: nothing catches java.lang.ArrayIndexOutOfBoundsException: Index 1");
  await expect(cell(page, "i: 1")).toBeVisible();
  await page.goto(runLink(site, "int i = 0;\nwhile (i != 1) i += 2;", "step=9999999"));
  await expect(told(page)).toContainText("The run goes on");
  await button(page, "Back").click();
  await atStep(page, 199_999);
});

test("a link opens at its step, and leaves the reader's own program alone", async ({ page, site, browser }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, "clipboard", { value: undefined }));
  await page.goto(`${site}#/run`);
  await typeInEditor(page, `String s = ${JSON.stringify(AWKWARD)};\nSystem.out.print(s);\ns = "";`);
  await stepToEnd(page);
  await button(page, "Back").click();
  await expect(told(page)).toContainText("Line 2");
  await button(page, "Copy link to this step").click();

  const other = await browser.newPage();
  await other.goto(`${site}#/run`);
  await typeInEditor(other, "int mine = 1;");
  await other.goto(await page.getByLabel("Text to copy").inputValue());
  await expect(told(other)).toContainText("Line 2");
  await expect(output(other)).toHaveText(AWKWARD);
  await expect(other.locator("img")).toHaveCount(0);
  await button(other, "Edit the program").click();
  const address = other.url();
  await typeInEditor(other, "int changed = 2;");
  await expect(other).not.toHaveURL(address);
  await other.reload();
  await expect(editor(other)).toHaveText("int changed = 2;");
  await button(other, "Back to my program").click();
  await expect(editor(other)).toHaveText("int mine = 1;");
  await other.goto(`${site}#/run?p=AAAA`);
  await expect(other.getByText("This link is damaged")).toBeVisible();
  await other.close();
});

test("the copied frame works in a sandbox on another site", async ({ page, site, otherOrigin }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, "clipboard", { value: undefined }));
  await page.goto(runLink(site, "int a = 1;\na = 2;\na = 3;", "step=999"));
  await button(page, "Back").click();
  await expect(cell(page, "a: 2")).toBeVisible();
  await button(page, "Copy HTML for a frame").click();
  const html = await page.getByLabel("Text to copy").inputValue();
  await page.goto(otherOrigin(html.replace("<iframe", '<iframe sandbox="allow-scripts"')));
  const frame = page.frameLocator("iframe");
  await expect(cell(frame, "a: 2")).toBeVisible();
  await expect(frame.getByRole("navigation")).toHaveCount(0);
  await button(frame, "Edit the program").click();
  await typeInEditor(frame, "int b = 9;");
  await stepToEnd(frame);
  await expect(cell(frame, "b: 9")).toBeVisible();
});

test("dropped files are one program, in the language of their names", async ({ page, site }) => {
  const drop = async (files) => {
    const dataTransfer = await page.evaluateHandle((files) => {
      const transfer = new DataTransfer();
      Object.entries(files).forEach(([name, text]) => transfer.items.add(new File([text], name)));
      return transfer;
    }, files);
    await page.getByRole("heading", { name: "Run a program" }).dispatchEvent("drop", { dataTransfer });
  };
  await page.goto(`${site}#/run`);
  await expect(editor(page)).toBeVisible();
  await drop({
    "App.java": "import java.util.*;\npublic class App { public static void main(String[] args) { System.out.print(Helper.five()); } }",
    "Helper.java": "import java.util.*;\npublic class Helper { static int five() { return 5; } }",
  });
  await expect(editor(page)).toContainText("class Helper");
  await stepToEnd(page);
  await expect(output(page)).toHaveText("5");
  await button(page, "Edit the program").click();
  await drop({ "double.while": "y = 2 * x" });
  await page.getByLabel(/ x =$/).fill("21");
  await stepToEnd(page);
  await expect(cell(page, "y: 42")).toBeVisible();
});

test("Prove opens its program here, with its contract checked", async ({ page, site }) => {
  await page.goto(`${site}#/prove`);
  await typeInEditor(page, "ensures y > x;\ny = x * x");
  await button(page, "Run this program").click();
  await page.getByLabel(/ x =$/).fill("1");
  await stepToEnd(page);
  await expect(told(page)).toContainText("Line 1: the postcondition is false.");
});
