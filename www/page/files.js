// Files that come in, and files that go out.
import { text } from "../words.js";

/**
 * @param {string} name
 * @param {Uint8Array<ArrayBuffer>} bytes
 */
export function download(name, bytes) {
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @returns {string | undefined} */
export function carriedCourse() {
  return document.getElementById("course")?.textContent ?? undefined;
}

/**
 * @param {string} markdown
 * @returns {unknown} its tree, if an exported file carries that
 */
export function carriedPrompt(markdown) {
  /** @type {[unknown, string][]} */
  const all = JSON.parse(document.getElementById("prompts")?.textContent ?? "[]");
  return all.find(([, own]) => own === markdown)?.[0];
}

/**
 * @param {string} path
 * @returns {Promise<ArrayBuffer>}
 */
export async function fetchBeside(path) {
  if (location.protocol === "file:") throw new Error(text("failure-on-disk", { path }));
  const address = new URL(path, location.href);
  const isBeside = address.host === location.host && address.protocol === location.protocol;
  if (!isBeside) throw new Error(text("failure-other-server", { path }));
  const response = await fetch(address).catch(() => undefined);
  const bytes = response?.ok ? await response.arrayBuffer().catch(() => undefined) : undefined;
  if (!bytes) throw new Error(text("failure-file-download", { path }));
  return bytes;
}

/**
 * The files of a picker's or a drop's event.
 * @param {Event} event
 * @param {number} mostBytes
 * @returns {Promise<[string, ArrayBuffer][]>}
 */
export async function takeFiles(event, mostBytes) {
  const picker = event.target instanceof HTMLInputElement && event.type === "change" ? event.target : undefined;
  const files = [...((event instanceof DragEvent ? event.dataTransfer : picker)?.files ?? [])];
  if (files.length > 0) event.preventDefault();
  // Otherwise, choosing the same file again would go unnoticed.
  if (picker) picker.value = "";
  const tooLarge = files.find((file) => file.size > mostBytes);
  if (tooLarge) throw new Error(text("failure-file-size", { name: tooLarge.name, limit: mostBytes }));
  return Promise.all(files.map(async (file) => [file.name, await file.arrayBuffer()]));
}

/**
 * Rejects also where there is no clipboard at all, as over plain HTTP.
 * @param {string} text
 */
export async function copyText(text) {
  await navigator.clipboard.writeText(text);
}
