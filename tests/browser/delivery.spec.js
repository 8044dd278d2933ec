import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parse } from "gift-pegjs";
import { serve } from "../../scripts/serve.js";
import { LIBRARY, ofKind, solve } from "./answering.js";
import { AWKWARD, AWKWARD_EXERCISE, NEEDLE, NEEDLE_OUTPUT, button, expect, exported, scratch, test } from "./site.js";

async function answer(scope, text) {
  await scope.getByRole("textbox").first().fill(text);
  await button(scope, "Check").click();
  await expect(scope.getByText("Correct", { exact: true })).toBeVisible();
}

test("the single file is small, works from a disk, and keeps text as text", async ({ page, context }) => {
  const file = exported("html", [AWKWARD_EXERCISE]);
  expect(statSync(file).size).toBeLessThan(2_000_000);
  await context.setOffline(true);
  await page.goto(pathToFileURL(file).href);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(AWKWARD);
  await answer(page, AWKWARD);
  await expect(page.locator("img, a[href^=javascript]")).toHaveCount(0);
});

test("the single file carries Z3 when the course needs it", async ({ page, context }) => {
  const file = pathToFileURL(exported("html", [{ name: "needle.java", source: NEEDLE }, ofKind("invariant")])).href;
  await context.setOffline(true);
  await page.goto(file);
  await answer(page, NEEDLE_OUTPUT);
  await page.goto(`${file}#/practice?e=${ofKind("invariant").name}&seed=2`);
  await page.reload();
  await solve(page, ofKind("invariant"), 2);
});

test.describe("as an app", () => {
  test.use({ serviceWorkers: "allow" });

  test("it works with no server, and a broken update changes nothing", async ({ page }) => {
    const folder = scratch();
    cpSync("dist", folder, { recursive: true });
    const server = await serve(folder, { base: "/a/b/" });
    await page.goto(`${server.url}#/practice?seed=3`);
    await solve(page, LIBRARY[0], 3);
    await button(page, "Make available offline").click();
    await expect(page.getByText("Ready for use with no network.")).toBeVisible();

    // A new release of which only some files have arrived.
    writeFileSync(join(folder, "sw.js"), readFileSync("dist/sw.js", "utf8").replace(/id:"\w+"/, 'id:"next"'));
    writeFileSync(join(folder, "index.html"), "half of a new page");
    const state = await page.evaluate(async () => {
      const { installing } = await (await navigator.serviceWorker.ready).update();
      return new Promise((resolve) => (installing.onstatechange = () => resolve(installing.state)));
    });
    expect(state).toBe("redundant");

    server.close();
    await page.reload();
    await expect(page.getByRole("button", { name: /^Topics: 1 of/ })).toBeVisible();
    await page.getByRole("link", { name: "Prove" }).click();
    await expect(page.getByText("Unproved", { exact: true })).toBeVisible();
  });
});

test("a sandboxed frame of another origin reports its height and scores", async ({ page, site, otherOrigin }) => {
  const listener = "<script>messages = []; onmessage = ({ data }) => messages.push(data)</script>";
  await page.goto(otherOrigin(`${listener}<iframe sandbox="allow-scripts" src="${site}#/practice?embed=exercise&seed=3" width="900" height="200"></iframe>`));
  const frame = page.frameLocator("iframe");
  await solve(frame, LIBRARY[0], 3);
  await expect(frame.getByText("Progress is not kept")).toBeVisible();
  await expect(frame.getByRole("navigation")).toHaveCount(0);
  const messages = await page.evaluate(() => self.messages);
  expect(messages.findLast(({ type }) => type === "height").height).toBeGreaterThan(300);
  expect(messages.filter(({ type }) => type === "score")).toMatchObject([{ source: "tracewright", version: 1, exercise: LIBRARY[0].name, seed: "3", score: 1 }]);
});

test("the SCORM package reports a score once there is one, and resumes by name", async ({ page }) => {
  const folder = scratch();
  const unpack = (numbers) => {
    const files = numbers.map((number) => ({ name: `e${number}.java`, source: `System.out.println(${number} * 21);` }));
    execFileSync("python3", ["-m", "zipfile", "-e", exported("scorm", files), folder]);
  };
  unpack([1, 2]);
  const start = await page.evaluate((xml) => new DOMParser().parseFromString(xml, "text/xml").querySelector("resource").getAttribute("href"), readFileSync(join(folder, "imsmanifest.xml"), "utf8"));
  cpSync("node_modules/scorm-again/dist/scorm12.js", join(folder, "runtime.js"));
  const server = await serve(folder);
  let visits = 0;
  const launch = async (cmi) => {
    const setUp = `API = new Scorm12API({ logLevel: 5 }); API.loadFromJSON({ cmi: ${JSON.stringify(cmi)} })`;
    writeFileSync(join(folder, "player.html"), `<script src="runtime.js"></script><script>${setUp}</script><iframe src="${start}?${++visits}" width="1000" height="700"></iframe>`);
    await page.goto(`${server.url}player.html?${visits}`);
  };
  const resume = async () => launch({ suspend_data: await page.evaluate(() => API.cmi.suspend_data) });
  const state = () => page.evaluate(() => [API.cmi.core.score.raw, API.cmi.core.lesson_status, API.lastErrorCode]);
  const frame = page.frameLocator("iframe");

  await launch({});
  await frame.getByRole("textbox").fill("2");
  expect(await state()).toEqual(["", "incomplete", "0"]);
  await answer(frame, "21");
  expect(await state()).toEqual(["50", "incomplete", "0"]);
  await frame.getByRole("link", { name: "Next exercise" }).click();
  await expect(frame.getByRole("heading", { name: "e2" })).toBeVisible();
  await frame.getByRole("textbox").fill("4");

  unpack([3, 1, 2]);
  await resume();
  await expect(frame.getByRole("heading", { name: "e2" })).toBeVisible();
  await expect(frame.getByRole("textbox")).toHaveValue("4");
  await answer(frame, "42");
  expect(await state()).toEqual(["66", "incomplete", "0"]);
  await frame.getByRole("button", { name: /^Topics: 2 of 3/ }).click();
  await frame.getByRole("link", { name: "e3" }).click();
  await expect(frame.getByRole("heading", { name: "e3" })).toBeVisible();
  await answer(frame, "63");
  expect(await state()).toEqual(["100", "completed", "0"]);
  server.close();
});

test("gift-pegjs reads GIFT back", async ({ page }) => {
  const choice = (right) => {
    const fragments = [...Array.from({ length: right }, (_, n) => `x += ${n + 1} - ${n};`), "if (x > 0) { x--; }"];
    return { name: `choice${right}.java`, source: `/*\nkind = "same"\nline = 2\nfragments = ${JSON.stringify(fragments)}\n*/\nint x = 4;\nx++;` };
  };
  const number = { name: "number.java", source: "int a = -7;\nSystem.out.println(a / 2 * 2);" };
  const questions = parse(readFileSync(exported("gift", [AWKWARD_EXERCISE, choice(3), choice(7), number]), "utf8")).filter(({ type }) => type !== "Category");
  expect(questions.map(({ type }) => type)).toEqual(["Short", "MC", "MC", "Short"]);
  const [short, three, seven, whole] = questions;
  expect(short.choices[0].text.text).toBe(AWKWARD.replace("*", "\\*"));
  const listing = await page.evaluate((html) => new DOMParser().parseFromString(html, "text/html").querySelector("pre").textContent, short.stem.text);
  expect(listing.replace(/^\d {2}/gm, "")).toBe(AWKWARD_EXERCISE.source.split("*/\n")[1].trimEnd());
  expect(three.choices.filter(({ weight }) => weight === 33.33333)).toHaveLength(3);
  expect(seven.choices.filter(({ weight }) => weight === 14.28571)).toHaveLength(7);
  expect(whole.choices.map(({ text, weight }) => [text.text, weight])).toEqual([["-6", 100], ["−6", 100], ["-7", 0]]);
});
