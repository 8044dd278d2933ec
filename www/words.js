// The sentences that students read. The WebAssembly asks for them too: see crate/src/words.
import { FluentBundle, FluentNumber, FluentResource } from "@fluent/bundle";

// The marks of direction around an argument would end up in code that students copy.
const bundle = new FluentBundle("en", { useIsolating: false });

/**
 * A missing message shows as its name.
 * @param {string} name
 * @param {Record<string, string | number>} values
 * @returns {string}
 */
export function text(name, values = {}) {
  const pattern = bundle.getMessage(name)?.value;
  /** @param {string | number} value */
  const inDigits = (value) => (typeof value === "number" ? new FluentNumber(value, { useGrouping: false }) : value);
  const entries = Object.entries(values).map(([key, value]) => [key, inDigits(value)]);
  return pattern ? bundle.formatPattern(pattern, Object.fromEntries(entries), []) : name;
}

/** @param {string} catalogue the text of Fluent files */
export function loadWords(catalogue) {
  bundle.addResource(new FluentResource(catalogue));
  self.tracewrightText = text;
}
