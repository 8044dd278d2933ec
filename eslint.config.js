import js from "@eslint/js";
import globals from "globals";

const provided = ["API", "CATALOGUE", "PART_URLS", "RELEASE", "tracewright", "tracewrightParts", "initZ3", "importScripts"];
const page = { ...globals.browser, ...Object.fromEntries(provided.map((name) => [name, "readonly"])) };

export default [
  { ignores: ["dist", "target", "test-results"] },
  js.configs.recommended,
  { files: ["www/**"], languageOptions: { globals: page } },
  { files: ["scripts/**", "tests/**", "*.js"], languageOptions: { globals: globals.node } },
  // These also have functions that run in the page.
  { files: ["tests/browser/**", "scripts/bench/**"], languageOptions: { globals: page } },
];
