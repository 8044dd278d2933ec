import { button, expect, test } from "./site.js";

test("a label is set, captured, refuted and established", async ({ page, site }) => {
  await page.goto(`${site}#/explore`);
  const newest = page.getByRole("list", { name: "Answers" }).getByRole("listitem").first();
  const ask = async (label, verb, formula) => {
    await page.getByRole("combobox", { name: "At" }).selectOption({ label });
    await page.getByRole("combobox", { name: "Question" }).selectOption({ label: verb });
    if (formula) await page.getByLabel("Formula").fill(formula);
    await button(page, "Ask").click();
    await expect(newest).toContainText(`@${label}: ${verb}`);
  };
  await ask("End", "Capture");
  await expect(newest).toContainText(/exact.*n >= 0.*pow\(3, n\)/);

  await page.locator(".cm-line", { hasText: "i++" }).click();
  await button(page, "Set a label before it").click();
  await expect(page.getByRole("combobox", { name: "At" }).locator("option:checked")).toHaveText("L1");
  await ask("L1", "Verify", "i < n");
  await expect(newest).toContainText(/false.*fails for/);
  await ask("L1", "Establish", "i < n");
  await button(page, "Apply this repair").click();
  await expect(page.locator(".cm-content")).toContainText("while (i < n)");
});

test("an invariant is suggested, with Z3's engine for Horn clauses", async ({ page, site }) => {
  await page.goto(`${site}#/prove`);
  await page.locator(".cm-content").fill("ensures y == 100;\nx = 0; y = 50;\nwhile (x < 100) { x = x + 1; if (x > 50) y = y + 1 }");
  await expect(page.getByText("Verified", { exact: true })).toBeVisible();
  await button(page, "Suggest an invariant").click();
  await expect(page.getByText(/For the loop in line 3: .*y/)).toBeVisible();
});
