// Prints the tables of docs/performance.md. Arguments choose some of the parts.
import { cpus } from "node:os";
import { chromium } from "@playwright/test";
import { findBrowser } from "../find-browser.js";
import { serve } from "../serve.js";
import { exporting, grading } from "./exercises.js";
import { generation } from "./generation.js";
import { loops, verifying } from "./proofs.js";
import { stepping } from "./stepping.js";

/** @type {Record<string, (page: import("./measure.js").Page) => Promise<void>>} */
const PARTS = { generation, grading, exporting, stepping, verifying, loops };

const site = await serve("dist");
const browser = await chromium.launch({ executablePath: findBrowser("chromium") });
console.log(`${cpus().length} × ${cpus()[0].model}, Chromium ${browser.version()}\n`);
try {
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) {
    const page = await browser.newPage({ serviceWorkers: "block" });
    await page.goto(site.url);
    await page.getByRole("button", { name: "Check" }).waitFor();
    console.log(`## ${name}\n`);
    await PARTS[name](page);
    await page.close();
  }
} finally {
  await browser.close();
  site.close();
}
