// Answers the question that a page shows.
import { readFileSync, readdirSync } from "node:fs";
import { button, expect } from "./site.js";

export const LIBRARY = readdirSync("exercises").sort().map((file) => {
  const source = readFileSync(`exercises/${file}`, "utf8");
  return { name: file.replace(/^\d+-/, ""), source, kind: /^kind = "(.*)"/m.exec(source)?.[1] };
});

export const ofKind = (kind) => LIBRARY.find((exercise) => exercise.kind === kind);

/** The question as the engine of this page or frame poses it. */
export function questionOf(scope, { name, source }, seed) {
  return scope.locator("body").evaluate(async (_, Pose) => {
    const { Ok } = await new Promise((resolve) => tracewright.ask({ Pose }, () => {}, resolve));
    return { form: Ok.Pose.form, solution: Ok.Pose.solution, kind: Ok.Pose.kind };
  }, { file: { name, source }, seed });
}

export async function enter(scope, { form }, answer) {
  const sheet = scope.locator("form");
  const asked = form.Table ? answer.filter(Boolean) : answer;
  for (const [position, text] of asked.entries()) {
    const control = sheet.locator("input, textarea, select").nth(position);
    if (form.Order) await control.selectOption({ label: text });
    else if (!form.Choice) await control.fill(text);
    else if (text || form.Choice.multiple) await control.setChecked(Boolean(text));
  }
  await button(sheet, "Check").click();
}

export async function solve(scope, exercise, seed) {
  await expect(scope.locator("form")).toBeVisible();
  const question = await questionOf(scope, exercise, seed);
  await enter(scope, question, question.solution);
  await expect(scope.getByText("Correct", { exact: true })).toBeVisible();
}
