// The site's own parts as text, for the exports that carry the page.
import { loadPart } from "./parts.js";

/**
 * @param {string} name
 * @returns {Promise<string>}
 */
export async function sitePart(name) {
  await loadPart("kit", () => tracewrightParts.kit);
  if (name in tracewrightParts.kit) return tracewrightParts.kit[name];
  await loadPart(name, () => tracewrightParts[name]);
  return `(self.tracewrightParts??={}).${name}=${JSON.stringify(tracewrightParts[name])};\n`;
}
