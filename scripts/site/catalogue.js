// The Fluent files of a language as one text, for the page's script.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";

/**
 * @param {string} language
 * @returns {string}
 */
export function catalogue(language) {
  const folder = join("locales", language);
  const files = readdirSync(folder).sort().map((name) => readFileSync(join(folder, name), "utf8"));
  return files.join("\n").split(/\r?\n/).filter((line) => line && !line.startsWith("#")).join("\n");
}
