// What differs when the packing runs as Trunk's hook. `trunk build --release` gives the very files of `make dist`.
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";

/** Trunk moves what a hook writes here into dist/, once the whole build has succeeded. */
export const stagingFolder = process.env.TRUNK_STAGING_DIR;

const stagedPage = stagingFolder ? readFileSync(join(stagingFolder, "index.html"), "utf8") : "";
/** Only `trunk serve` adds it. */
const reloadScript = /<script[^>]*>(.*)<\/script>/s.exec(stagedPage)?.[1];

/** Whether the site is for someone who is changing it, so that it is packed quickly and nothing is cached. */
export const isForDevelopment = reloadScript !== undefined || process.env.TRUNK_PROFILE === "debug";

/**
 * Trunk's server writes its address into the script, so that has to stay inline and has no fixed digest.
 * A nonce admits it, and leaves the rest of the content security policy in force.
 * @param {string} page
 * @returns {string}
 */
export function withReloading(page) {
  if (reloadScript === undefined) return page;
  const nonce = randomBytes(16).toString("hex");
  return page
    .replace("script-src ", `script-src 'nonce-${nonce}' `)
    .replace("</body>", () => `<script nonce="${nonce}">${reloadScript}</script></body>`);
}
