import { readFileSync, readdirSync } from "node:fs";
import { askWorker, button, expect, nativeVerdict, test, typeInEditor } from "./site.js";

const verdict = (page) => page.getByRole("region", { name: "Verdict" }).locator(".notice > strong").first();

test("repairing a weak invariant changes the verdict", async ({ page, site }) => {
  await page.goto(`${site}#/prove`);
  await expect(verdict(page)).toHaveText("Unproved");
  await expect(page.getByText(/allows the state s = .* That is the cause/)).toBeVisible();
  await expect(page.locator(".cm-lint-marker-warning")).toHaveCount(1);

  await page.locator(".cm-line", { hasText: "invariant i <= n" }).click();
  await page.keyboard.press("End");
  await page.keyboard.insertText(" ∧ s = 2 * i");
  await expect(verdict(page)).toHaveText("Verified");
  await page.reload();
  await expect(verdict(page)).toHaveText("Verified");
});

test("a selected command shows its relation, and the derivation is a tree", async ({ page, site, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto(`${site}#/prove`);
  await page.locator(".cm-line", { hasText: "s = s + 2" }).getByText("2").click();
  await expect(page.locator(".facts")).toContainText("var s = old s + 2");
  await expect(page.locator(".facts")).toContainText("i < n");

  await button(page, "Derivation").click();
  await button(page.locator(".tree"), "Line 5").last().click();
  await expect(page.locator(".cm-content .focus").first()).toContainText("i =");
  await button(page, "Copy as LaTeX").click();
  await expect(page.getByText("Copied")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain("\\begin{prooftree}");
});

test("one click opens a refutation in the stepper", async ({ page, site }) => {
  await page.goto(`${site}#/prove`);
  await typeInEditor(page, "requires x > 40;\ny = x - 50;\nz = 1 / y");
  await expect(verdict(page)).toHaveText("Refuted");
  await button(page, "Step through this run").click();
  await expect(page.locator(".stepper .told")).toContainText("Line 3: 1 / y throws ArithmeticException");
  await expect(page.locator(".stepper .frame")).toContainText("50");
});

test("a hard obligation ends as unknown, and the page works meanwhile", async ({ page, site }) => {
  await page.goto(`${site}#/prove`);
  await expect(verdict(page)).toHaveText("Unproved");
  await typeInEditor(page, "requires x > 0 && y > 0 && z > 0;\nensures x * x * x + y * y * y != z * z * z;\nskip");
  const framesWhileBusy = await page.evaluate(async () => {
    let frames = 0;
    for (; document.querySelector("[aria-busy=true]"); frames++) await new Promise(requestAnimationFrame);
    return frames;
  });
  expect(framesWhileBusy).toBeGreaterThan(5);
  await expect(verdict(page)).toHaveText("Unknown");
});

const FEW_TURNS = `//@ ensures \\result == 9;
static int odds() {
  int sum = 0;
  for (int k = 1; k <= 6; k++) { if (k % 2 == 0) continue; sum += k; }
  return sum;
}`;

const outline = ({ verdict, terminates, obligations, findings }) => ({
  verdict,
  terminates,
  obligations: obligations.map(({ line, name, result }) => [line, name, result]),
  findings: findings.map(({ line, kind }) => [line, kind]),
});

test("the page and the command line give the same verdict on every example", async ({ page, site }) => {
  test.slow();
  await page.goto(site);
  const inBoth = async (name, source) => {
    const language = name.endsWith(".while") ? "commands" : "java";
    const { Ok, Err } = await askWorker(page, { Verify: { source, language, method: "auto", overflow: false } });
    expect(Err, name).toBeUndefined();
    expect(outline(Ok.Verify), name).toEqual(outline(nativeVerdict(name, source)));
    return Ok.Verify;
  };
  for (const name of readdirSync("examples")) {
    expect((await inBoth(name, readFileSync(`examples/${name}`, "utf8"))).terminates, name).toBe(true);
  }
  expect((await inBoth("Few.java", FEW_TURNS)).verdict).toBe("verified");
  expect((await inBoth("Wrong.java", FEW_TURNS.replace("== 9", "== 8"))).verdict).toBe("refuted");
});

test("no verdict stays beside a text that it is not about", async ({ page, site }) => {
  await page.goto(`${site}#/prove`);
  await typeInEditor(page, "requires a > 3;\nensures a > 5;\na = a + 2");
  await expect(verdict(page)).toHaveText("Verified");
  await expect(page.locator(".facts")).toBeVisible();
  // From now on, no request is answered.
  await page.evaluate(() => {
    tracewright.ask = () => () => {};
  });
  await typeInEditor(page, "requires a > 3;\nensures a > 5;\na = a + 1");
  await expect(verdict(page)).toHaveText("Checking…");
  await expect(page.locator(".checks li, .facts")).toHaveCount(0);
});

test("a false invariant is not a fault of the code, and an approximation says so", async ({ page, site }) => {
  await page.goto(`${site}#/prove`);
  await typeInEditor(page, "requires n >= 0;\ni = 0;\nwhile (i < n) invariant i == 0 { i = i + 1 }");
  await expect(verdict(page)).toHaveText("Refuted");
  await expect(page.getByText("The code itself may still be right")).toBeVisible();
  await page.locator(".cm-line", { hasText: "while" }).getByText("while").click();
  await expect(page.locator(".facts")).toContainText("An approximation: it may allow more than the code does.");
});

test("the pipeline is drawn, and leads back to the source", async ({ page, site }) => {
  await page.goto(`${site}#/prove`);
  await button(page, "Pipeline").click();
  await expect(page.locator(".graph")).toContainText("s := s + 2");
  await button(page, "Passive form").click();
  await page.locator(".graph li", { hasText: "s@3 = s@2 + 2" }).getByRole("button").click();
  await expect(page.locator(".cm-content .focus").first()).toContainText("s =");
  await button(page, "wp").click();
  await expect(page.locator(".graph")).toContainText("wp0 = wp1");
});

test("a for-loop's proof is closed by hand", async ({ page, site }) => {
  await page.goto(`${site}#/prove`);
  await page.getByLabel("Language").selectOption({ label: "Java" });
  await typeInEditor(page, `//@ requires n >= 0;
//@ ensures \\result == 2 * n;
static int twice(int n) {
  int s = 0;
  //@ loop_invariant i <= n && s == 2 * i;
  for (int i = 0; i < n; i++) { s += 2; continue; }
  return s;
}`);
  await button(page, "Symbolic execution").click();
  const tree = page.getByRole("list", { name: "Proof tree" });
  const closed = page.getByText("All branches are closed");
  await expect(tree).toContainText("int s = 0;");
  const step = async (name) => {
    const before = await tree.textContent();
    await page.getByRole("button", { name }).click();
    await expect(tree).not.toHaveText(before);
  };
  while (!(await button(page, "Use the invariant").count())) await step("Apply the next rule");
  await step("Unwind once");
  await step("Undo");
  while (!(await closed.count())) await step(/Apply the next rule|Use the invariant/);
  for (const rule of ["pull out", "invariant", "continue", "halt"]) await expect(tree.getByText(rule, { exact: true })).toBeVisible();
  await tree.getByText("✓ the end").click();
  await button(page, "Step through it").click();
  await expect(page.locator(".stepper .position")).toBeVisible();
});

test("when Z3 aborts, no text is lost and a new worker takes over", async ({ page, site }) => {
  await page.goto(`${site}#/prove`);
  await expect(verdict(page)).toHaveText("Unproved");
  // With this pane open, only the verdict needs Z3.
  await button(page, "Pipeline").click();
  await expect(page.locator(".graph")).toBeVisible();
  await page.workers().at(-1).evaluate(() => {
    self.tracewrightZ3.evaluate = () => {
      throw new WebAssembly.RuntimeError("Aborted(OOM)");
    };
  });
  await typeInEditor(page, "requires a > 3;\nensures a > 5;\na = a + 2");
  await page.getByRole("region", { name: "Verdict" }).getByRole("button", { name: "Try again" }).click();
  await expect(verdict(page)).toHaveText("Verified");
  await expect(page.locator(".cm-content")).toContainText("a = a + 2");
});

test("the panes stay when one method refuses the program, and go when it cannot be read", async ({ page, site }) => {
  await page.goto(`${site}#/prove`);
  await page.getByLabel("Language").selectOption({ label: "Java" });
  await page.getByLabel("Method").selectOption({ label: "Calculus" });
  await typeInEditor(page, "static void f(int n) { while (n-- > 0) { } assert n < 0; }");
  await expect(verdict(page)).toContainText("The calculus has no rule");
  await button(page, "Pipeline").click();
  await expect(page.locator(".graph")).toContainText("assert");
  await button(page, "Symbolic execution").click();
  await expect(page.getByRole("list", { name: "Proof tree" })).toBeVisible();

  await typeInEditor(page, "static void f(int n) { while (");
  await expect(page.getByText("This appears once the program can be read.")).toBeVisible();
});

const TWO_PURSES = `class Purse {
  int coins;
  //@ invariant coins >= 0;

  //@ requires 0 < n && n <= coins;
  //@ ensures coins == \\old(coins) - n;
  void give(Purse other, int n) {
    coins -= n;
    other.coins += n;
  }
}`;

test("a counterexample with objects shows what they share", async ({ page, site }) => {
  await page.goto(`${site}#/prove`);
  await page.getByLabel("Language").selectOption({ label: "Java" });
  await typeInEditor(page, TWO_PURSES);
  await expect(verdict(page)).toHaveText("Refuted");
  await expect(page.getByRole("region", { name: "Verdict" })).toContainText("the same object as this");
  await button(page, "Step through this run").click();
  await expect(page.locator(".stepper .told")).toContainText("the postcondition is false");
  await expect(page.locator(".stepper .thing")).toHaveCount(1);
});
