// Files that come in, and files that go out.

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
 * @param {string} path
 * @returns {Promise<ArrayBuffer>}
 */
export async function fetchBeside(path) {
  if (location.protocol === "file:") throw new Error(`A page that is opened from a disk cannot read ${path}. Open it from a web server.`);
  const address = new URL(path, location.href);
  if (address.host !== location.host || address.protocol !== location.protocol) throw new Error(`${path} is not on the same server as this page.`);
  const response = await fetch(address).catch(() => undefined);
  const bytes = response?.ok ? await response.arrayBuffer().catch(() => undefined) : undefined;
  if (!bytes) throw new Error(`${path} could not be downloaded. Check the link and your connection.`);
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
  if (tooLarge) throw new Error(`${tooLarge.name} is larger than the limit of ${mostBytes} bytes.`);
  return Promise.all(files.map(async (file) => [file.name, await file.arrayBuffer()]));
}

/**
 * Rejects also where there is no clipboard at all, as over plain HTTP.
 * @param {string} text
 */
export async function copyText(text) {
  await navigator.clipboard.writeText(text);
}
