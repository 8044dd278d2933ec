// Playwright drives only its own build of Firefox. Puppeteer drives the one that people have.
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { findBrowser } from "../../scripts/find-browser.js";
import { NEEDLE, NEEDLE_OUTPUT, expect, exported, test } from "./site.js";

let browser;
test.beforeAll(async () => (browser = await puppeteer.launch({ browser: "firefox", executablePath: findBrowser("firefox") })));
test.afterAll(() => browser?.close());

const textOf = (frame) => frame.evaluate(() => document.body.innerText).catch(() => "");

async function answerNeedle(frame) {
  await expect.poll(() => textOf(frame)).toContain("What does this program print?");
  await frame.evaluate(async (text) => {
    Object.assign(document.querySelector("textarea"), { value: text }).dispatchEvent(new Event("input", { bubbles: true }));
    await new Promise((resolve) => setTimeout(resolve));
    document.querySelector("button.primary").click();
  }, NEEDLE_OUTPUT);
  await expect.poll(() => textOf(frame)).toContain("Correct");
}

test("the single file solves with Z3 from a disk", async () => {
  const page = await browser.newPage();
  await page.goto(pathToFileURL(exported("html", [{ name: "needle.java", source: NEEDLE }])).href);
  await answerNeedle(page);
});

test("a sandboxed frame of another origin solves with Z3", async ({ site, otherOrigin, page: chromium }) => {
  await chromium.goto(site);
  const course = { version: 1, title: "Needle", exercises: [{ name: "needle.java", source: NEEDLE }] };
  const packed = await chromium.evaluate((Share) => new Promise((resolve) => tracewright.ask({ Share }, () => {}, ({ Ok }) => resolve(Ok.Share))), course);
  const page = await browser.newPage();
  await page.goto(otherOrigin(`<iframe sandbox="allow-scripts" src="${site}#/practice?embed=1&c=${packed}" width="700" height="500"></iframe>`));
  await expect.poll(() => page.frames().length).toBe(2);
  await answerNeedle(page.frames()[1]);
  expect(await textOf(page.frames()[1])).toContain("Progress is not kept");
});
