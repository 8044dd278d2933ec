import { audit, onEachScreen } from "./screens.js";
import { button, expect, test, typeInEditor } from "./site.js";
import { atStep, cell, line, runLink, told } from "./stepping.js";

const SUMS = `static int square(int n) {
    int result = n * n;
    return result;
}
public static void main(String[] args) {
    int sum = 0;
    for (int i = 1; i <= 3; i++) {
        sum += square(i);
    }
    System.out.println(sum);
}`;

onEachScreen(() => {
  test("code, memory, output and controls are on the screen together", async ({ page, site }) => {
    const long = Array.from({ length: 80 }, (_, at) => `int[] a${at} = {${at}}; System.out.println(${at});`).join("\n");
    await page.goto(runLink(site, long, "step=150"));
    await atStep(page, 150);
    for (const part of [".code", ".line.current", ".memory", ".output", ".controls", ".told"]) {
      await expect(page.locator(`.stepper ${part}`)).toBeInViewport({ ratio: 0.99 });
    }
    await audit(page);
  });

  test("it stops before a call, goes over and out, and shows what comes back", async ({ page, site }) => {
    await page.goto(runLink(site, SUMS));
    await line(page, 8).click();
    await expect(told(page)).toHaveText("Line 8: square(1) is about to be called.");
    await button(page, "Over").click();
    await expect(told(page)).toHaveText("Back in line 8: square(i) gives 1.");
    await line(page, 2).click();
    await expect(cell(page, "result: 4")).toBeVisible();
    await button(page, "Out").click();
    await expect(page.locator(".frame .result")).toHaveText("4");
    await cell(page, "sum: 1").click();
    await expect(told(page)).toHaveText("This step put the value there. Line 8: sum += square(i); has run.");
    await expect(cell(page, "i: 1")).toBeVisible();
    await line(page, 4).click();
    await expect(told(page)).toContainText("None of these steps is in line 4.");
    await audit(page);
  });

  test("a table has the variables at each turn, and the calls are a tree", async ({ page, site }) => {
    await page.goto(runLink(site, SUMS, "step=999"));
    await button(page, "Loop").click();
    await expect(page.locator(".turns th, .turns td")).toHaveText(["Line 7: before turn", "sum", "i", ..."1 0 1 2 1 2 3 5 3".split(" "), "at the end", "14", "4"]);
    await audit(page);
    await button(page, "2").click();
    await expect(page.locator(".turns tbody tr")).toHaveCount(2);
    await button(page, "Calls").click();
    await expect(page.locator(".calls li")).toHaveText(["main()", "square(1) → 1", "square(2)", "square(3)"]);
    await audit(page);
  });

  test("a counterexample ends on the part that fails, with the input that was named", async ({ page, site }) => {
    await page.goto(`${site}#/prove`);
    await typeInEditor(page, "requires x > 40;\nensures y > 0 && y != 2 * 50;\ny = 2 * x");
    await expect(page.getByText("With x = 50")).toBeVisible();
    await button(page, "Step through this run").click();
    await expect(told(page)).toHaveText("Line 2: the postcondition is false. y != 2 * 50 is false. The run started with x = 50.");
    await expect(page.locator(".stepper .line.current")).toHaveAttribute("data-line", "2");
    await expect(page.locator(".parts li")).toContainText(["y → 100", "y > 0 → true", "y != 2 * 50 → false"]);
    await audit(page);
  });
});

test("every move has its keys", async ({ page, site }) => {
  await page.goto(runLink(site, SUMS));
  await atStep(page, 1);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press("ArrowRight", "ArrowRight", "ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft");
  await expect(told(page)).toContainText("square(1) is about to be called");
  await press("o");
  await expect(told(page)).toContainText("Back in line 8");
  await press("ArrowLeft");
  await expect(told(page)).toContainText("square returns 1");
  await press("u");
  await expect(told(page)).toContainText("Back in line 8");

  await page.locator(".stepper .code").focus();
  await press("ArrowDown", "ArrowDown", "ArrowDown", "Enter");
  await expect(told(page)).toContainText("Line 10");
  await press("Tab", "ArrowDown", "Enter");
  await expect(told(page)).toContainText("This step put the value there. Line 8");
  await expect(cell(page, "sum: 14")).toBeVisible();
  await press("Home");
  await atStep(page, 1);
  await press("End");
  await expect(told(page)).toContainText("The program ends here.");
});
