// Loads the large parts of the site when they are first needed.
import { text } from "../words.js";

/** @type {Map<string, Promise<void>>} */
const loading = new Map();

/**
 * A failed download is tried again on the next call.
 * @param {string} name
 * @param {() => unknown} isPresent
 * @returns {Promise<void>}
 */
export function loadPart(name, isPresent) {
  if (isPresent()) return Promise.resolve();
  const started =
    loading.get(name) ??
    new Promise((resolve, reject) => {
      const script = Object.assign(document.createElement("script"), { src: PART_URLS[name] });
      // A download that breaks off can still count as loaded.
      script.onload = script.onerror = () => {
        loading.delete(name);
        script.remove();
        if (isPresent()) resolve(undefined);
        else reject(new Error(text("failure-download")));
      };
      document.head.append(script);
    });
  loading.set(name, started);
  return started;
}
