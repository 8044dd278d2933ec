import { defineConfig } from "@playwright/test";
import { findBrowser } from "./scripts/find-browser.js";

export default defineConfig({
  testDir: "tests/browser",
  timeout: 3 * Number(process.env.PATIENCE_MS ?? 60_000),
  expect: { timeout: Number(process.env.PATIENCE_MS ?? 60_000) },
  workers: 2,
  reporter: "list",
  use: {
    launchOptions: { executablePath: findBrowser("chromium"), args: ["--disable-quic"] },
    // A service worker would hide requests from the tests that count them.
    serviceWorkers: "block",
  },
});
