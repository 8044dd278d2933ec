import { ofKind, solve } from "./answering.js";
import { audit } from "./screens.js";
import { button, expect, test } from "./site.js";

async function auditTabs(page) {
  await audit(page);
  for (const tab of await page.locator(".tabs button").all()) {
    await tab.click();
    await page.waitForTimeout(700);
    await audit(page);
  }
}

for (const [colorScheme, width] of [["light", 1280], ["dark", 360]]) {
  test.describe(`${colorScheme}, ${width} wide`, () => {
    test.use({ colorScheme, viewport: { width, height: 800 } });

    test("Practise", async ({ page, site }) => {
      for (const kind of ["output", "table", "order", "fragments", "next"]) {
        await page.goto(`${site}#/practice?e=${ofKind(kind).name}&seed=1`);
        await page.reload();
        await solve(page, ofKind(kind), 1);
        await button(page, "End").click();
        await audit(page);
      }
      await page.getByRole("button", { name: /^Topics/ }).click();
      await audit(page);
    });

    test("the manual", async ({ page, site }) => {
      for (const name of ["teachers", "languages"]) {
        await page.goto(`${site}manual/${name}.html`);
        await audit(page);
      }
    });

    for (const [view, ready] of [["prove", "Unproved"], ["explore", "Ask"], ["author", "Check"]]) {
      test(view, async ({ page, site }) => {
        await page.goto(`${site}#/${view}`);
        await expect(page.getByText(ready, { exact: true }).first()).toBeVisible();
        await auditTabs(page);
      });
    }
  });
}
