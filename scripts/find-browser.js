// Finds an installed browser. As a command, it prints the path, or fails.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "@playwright/test";

const KNOWN = {
  chromium: {
    names: ["chromium", "chromium-browser", "google-chrome"],
    paths: ["/Applications/Google Chrome.app/Contents/MacOS/Google Chrome", chromium.executablePath()],
  },
  firefox: { names: ["firefox-esr", "firefox"], paths: ["/Applications/Firefox.app/Contents/MacOS/firefox"] },
};

/**
 * The variables CHROMIUM and FIREFOX take precedence.
 * @param {keyof typeof KNOWN} browser
 * @returns {string | undefined}
 */
export function findBrowser(browser) {
  const { names, paths } = KNOWN[browser];
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env[browser.toUpperCase()] ?? [...onPath, ...paths].find((path) => existsSync(path));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const path = findBrowser(process.argv[2] === "firefox" ? "firefox" : "chromium");
  console.log(path ?? "not found");
  process.exitCode = path ? 0 : 1;
}
