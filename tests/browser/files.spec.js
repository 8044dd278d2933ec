// Files as people save and paste them give the clean file's result, through the picker and the editor alike.
import { readFileSync } from "node:fs";
import { button, expect, test } from "./site.js";

const CLEAN = 'int größe = 7 - 2;\nif (größe > -1) {\n    System.out.println("a – €" + größe);\n}\n';
const WINDOWS = { "–": 0x96, "€": 0x80 };
const SAVED = [
  Buffer.from(`\ufeff${CLEAN}`),
  Buffer.from(`\ufeff${CLEAN.replaceAll("\n", "\r\n")}`, "utf16le"),
  Buffer.from(`\ufeff${CLEAN}`, "utf16le").swap16(),
  Buffer.from([...CLEAN].map((letter) => WINDOWS[letter] ?? letter.charCodeAt(0))),
  Buffer.from(CLEAN.replaceAll("\n", "\r")),
  Buffer.from(CLEAN.replace("    ", "\t").trimEnd()),
];
const PASTED = [
  CLEAN.replaceAll("\n", "\r\n"),
  CLEAN.replace("    ", "\u00a0".repeat(4)).replace("7 - 2", "7\u00a0– 2").replace("-1", "−1"),
  CLEAN.replace('"a – €"', "“a – €”"),
  CLEAN.trimEnd().split("\n").map((line, position) => `${position + 9} ${line}`).join("\n"),
];

const editorText = async (page) => (await page.locator(".cm-line").allTextContents()).join("\n");
const choose = (page, name, buffer) => page.locator("input[type=file]").setInputFiles({ name, buffer, mimeType: "text/plain" });

async function paste(page, text) {
  await page.locator(".cm-content").press("ControlOrMeta+a");
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press("ControlOrMeta+v");
}

async function expectCleanAnswer(page) {
  await button(page, "Variants").click();
  await expect(page.locator("tbody")).toContainText("a – €5");
}

test("the picker reads each encoding and each line end", async ({ page, site }) => {
  await page.goto(`${site}#/author`);
  for (const [number, bytes] of SAVED.entries()) {
    await choose(page, `Größe ${number}.JAVA`, bytes);
    await expect(page.getByLabel("File name")).toHaveValue(`Größe ${number}.JAVA`);
    await button(page, "Preview").click();
    await expect(page.getByRole("heading", { name: `Größe ${number}` })).toBeVisible();
    await expectCleanAnswer(page);
  }
});

test("code from slides is put right in the editor", async ({ page, site, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto(`${site}#/author`);
  for (const text of PASTED) {
    await paste(page, "int i = 1; i–;");
    await expect(page.getByText(/U\+2013/).first()).toBeVisible();
    await paste(page, text);
    await expect.poll(() => editorText(page)).toBe(CLEAN);
    await expectCleanAnswer(page);
  }
});

test("a typed no-break space leaves the cursor where it is", async ({ page, site }) => {
  await page.goto(`${site}#/prove`);
  await page.locator(".cm-content").fill("x = 1;\ny = 2");
  await page.keyboard.press("ControlOrMeta+Home");
  await page.keyboard.insertText("z\u00a0");
  await expect.poll(() => editorText(page)).toBe("z x = 1;\ny = 2");
  await page.keyboard.insertText("= 3; ");
  await expect.poll(() => editorText(page)).toBe("z = 3; x = 1;\ny = 2");
});

for (const view of ["prove", "explore"]) {
  test(`${view} opens and saves a file, and keeps the text that it replaces`, async ({ page, site }) => {
    await page.goto(`${site}#/${view}`);
    await page.locator(".cm-content").fill("// my own work");
    for (const bytes of SAVED.slice(0, 5)) {
      await choose(page, "other.while", Buffer.from("x = 1"));
      await expect.poll(() => editorText(page)).toBe("x = 1");
      await choose(page, "Größe.JAVA", bytes);
      await expect.poll(() => editorText(page)).toBe(CLEAN);
    }
    const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Save").click()]);
    expect([download.suggestedFilename(), readFileSync(await download.path(), "utf8")]).toEqual(["program.java", CLEAN]);

    await choose(page, "Huge.java", Buffer.alloc(9_000_000, " "));
    await expect(page.getByText(/larger than the limit/)).toBeVisible();
    await button(page, "Back to the earlier text").click();
    await expect.poll(() => editorText(page)).toBe("// my own work");
  });
}
