// Stands in for the service worker during development. It keeps nothing, so each reload shows the latest build.

/** The types of a service worker cannot be loaded beside those of a page. */
const standIn = /** @type {any} */ (self);

/** Those are pages that a release's worker at the same address has served from its cache. */
async function reloadInheritedPages() {
  for (const page of await standIn.clients.matchAll({ type: "window" })) {
    // With its fragment, the address would only scroll the page.
    page.navigate(page.url.split("#")[0]);
  }
}

standIn.oninstall = () => standIn.skipWaiting();
standIn.onactivate = (/** @type {{waitUntil(work: Promise<unknown>): void}} */ event) =>
  event.waitUntil(reloadInheritedPages());
// "Make available offline" waits for an answer.
standIn.onmessage = (/** @type {MessageEvent} */ event) => event.ports[0].postMessage(false);
