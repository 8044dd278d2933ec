import { LIBRARY, enter, ofKind, questionOf, solve } from "./answering.js";
import { audit, onEachScreen } from "./screens.js";
import { button, expect, test } from "./site.js";

const DAY = 24 * 3600 * 1000;
const solved = (page, count) => expect(page.getByRole("button", { name: new RegExp(`^Topics: ${count} of`) })).toBeVisible();
const mainButton = (page) => page.locator("form button.primary");

async function openCourse(page, site, sources) {
  const exercises = Object.entries(sources).map(([name, source]) => ({ name, source }));
  await page.route("**/own.json", (route) => route.fulfill({ json: { version: 1, title: "Own", exercises } }));
  await page.goto(`${site}#/practice?course=own.json`);
}

async function answer(page, text, outcome) {
  await page.getByRole("textbox").fill(text);
  await button(page, "Check").click();
  await expect(page.getByText(outcome, { exact: true })).toBeVisible();
}

onEachScreen((screen) => {
  test("after Correct, the main button goes on", async ({ page, site }) => {
    await page.goto(`${site}#/practice?seed=3`);
    await solve(page, LIBRARY[0], 3);
    await expect(mainButton(page)).toHaveText("Next exercise");
    await audit(page);
    await mainButton(page).click();
    await expect(page).toHaveURL(new RegExp(`e=${LIBRARY[1].name}`));
    await expect(mainButton(page)).toHaveText("Check");
  });

  test("a guess earns no tick, and a row of right answers does", async ({ page, site }) => {
    await openCourse(page, site, { "a.java": "System.out.println(INT(range(1, 900)) > 0);", "b.java": "System.out.println(2);" });
    const goOn = async () => {
      await expect(mainButton(page)).toHaveText("Another one");
      await mainButton(page).click();
      await expect(page.getByRole("textbox")).toHaveValue("");
      await expect(page.getByText("Correct", { exact: true })).toHaveCount(0);
    };
    await answer(page, "false", "Not yet");
    await answer(page, "true", "Correct");
    for (const streak of [0, 1, 2, 3]) {
      await expect(page.getByText(`${streak} of 4 in a row`)).toBeVisible();
      await solved(page, 0);
      await goOn();
      await answer(page, "true", "Correct");
    }
    await solved(page, 1);
    await expect(mainButton(page)).toHaveText("Next exercise");
    await audit(page);
  });

  test("a belief leads to another exercise, and the weak topic comes back after two days", async ({ page, site }) => {
    const exercise = (title, topic, code) => `/*\ntitle = "${title}"\ntopic = "${topic}"\n*/\nint n = 7;\nSystem.out.println(${code});`;
    await openCourse(page, site, {
      "a.java": exercise("Halves", "Division", "n / 2"),
      "b.java": exercise("Sums", "Addition", "n + 2"),
      "c.java": exercise("Quarters", "Division", "n / 4"),
    });
    await answer(page, "3.5", "Not yet");
    await button(page, "Try that on another exercise").click();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Quarters");
    await page.getByRole("button", { name: /^Topics/ }).click();
    await expect(page.locator(".topics .badge")).toHaveText(["review in 2 days"]);
    await expect(page.getByRole("button", { name: /^Review/ })).toHaveCount(0);

    await page.clock.setFixedTime(Date.now() + 2 * DAY);
    await page.reload();
    await page.getByRole("button", { name: /^Topics/ }).click();
    await expect(page.locator(".topics .badge")).toHaveText(["review now"]);
    await audit(page);
    await button(page, "Review: 1 due").click();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Halves");
    await answer(page, "3", "Correct");
    await expect(page.locator(".topics .badge")).toHaveText(["review in 7 days"]);
  });

  test("a topic opens with a lesson and a worked example, which can be skipped", async ({ page, site }) => {
    await page.goto(`${site}#/practice?e=${ofKind("invariant").name}`);
    const lesson = page.getByRole("region", { name: "Lesson: Invariants" });
    await expect(lesson).toContainText("An invariant is a statement");
    await button(lesson, "Step through an example").click();
    await button(lesson, "End").click();
    await expect(lesson.locator(".turns tbody tr").last().locator("td")).toHaveText(["16", "4"]);
    await audit(page);
    await button(lesson, "Go to the exercise").click();
    await page.reload();
    await expect(button(page, "Lesson")).toBeVisible();
    await expect(lesson).toHaveCount(0);

    await page.goto(`${site}#/practice?e=${LIBRARY[0].name}`);
    await button(page, "Skip the lesson").click();
    await button(page, "Lesson").click();
    await expect(page.getByRole("heading", { name: "Lesson: Assignment" })).toBeVisible();
  });

  test("a line is answered by tapping it", async ({ page, site }) => {
    await page.goto(`${site}#/practice?e=${ofKind("dead").name}&seed=1`);
    await expect(page.locator("form")).toBeVisible();
    const { solution } = await questionOf(page, ofKind("dead"), 1);
    const line = page.locator(`.sheet .line[data-line="${solution[0]}"]`);
    await (screen === "phone" ? line.tap() : line.press("Enter"));
    await expect(page.getByRole("textbox")).toHaveValue(solution[0]);
    await audit(page);
    await button(page, "Check").click();
    await expect(page.getByText("Correct", { exact: true })).toBeVisible();
  });

  test("a tap fills the next field, and not one that has just been typed into", async ({ page, site }) => {
    await page.goto(`${site}#/practice?e=where-next.java&seed=1`);
    await page.getByRole("textbox").first().fill("3");
    await page.locator('.sheet .line[data-line="6"]').click();
    await expect(page.getByRole("textbox").first()).toHaveValue("3");
    await expect(page.getByRole("textbox").nth(1)).toHaveValue("6");
  });

  test("an empty cell is named, and the code is in view from the last one", async ({ page, site }) => {
    await page.goto(`${site}#/practice?e=${ofKind("table").name}&seed=1`);
    await expect(page.locator("form")).toBeVisible();
    const question = await questionOf(page, ofKind("table"), 1);
    await enter(page, question, question.solution.filter(Boolean).slice(0, -1));
    const { columns, rows } = question.form.Table;
    await expect(page.getByText(`The cell for ${columns.at(-1)} in the row “${rows.at(-1)}”: Please enter something`)).toBeVisible();
    await page.getByRole("textbox").last().click();
    await expect(page.getByRole("textbox").last()).toBeInViewport();
    await expect(page.locator(".sheet > .code")).toBeInViewport({ ratio: 0.99 });
    await audit(page);
  });

  test("a number gets a number keyboard, with a minus where that is on the screen", async ({ page, site }) => {
    await openCourse(page, site, { "a.java": '/*\nkind = "variables"\n*/\nint a = 2 - 7;\nString s = "x";' });
    const [number, text] = [0, 1].map((position) => page.getByRole("textbox").nth(position));
    await expect(number).toHaveAttribute("inputmode", "decimal");
    await expect(text).not.toHaveAttribute("inputmode");
    await number.fill("5");
    await expect(button(page, "Change the sign")).toHaveCount(screen === "phone" ? 1 : 0);
    if (screen !== "phone") return;
    await button(page, "Change the sign").tap();
    await expect(number).toHaveValue("-5");
    await expect(number).toBeFocused();
  });
});

test("Markdown in a prompt is set, though the first download cannot read it", async ({ page, site }) => {
  await openCourse(page, site, { "a.java": '/*\nprompt = "Look **closely**."\n*/\nSystem.out.println(2);' });
  await expect(page.locator(".prose strong")).toHaveText("closely");
});
