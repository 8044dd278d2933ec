// Serves one whole release from its own cache. A new release takes over only when it is complete and no page is open.

/** The types of a service worker cannot be loaded beside those of a page. */
const service = /** @type {any} */ (self);
/** @type {string} */
const scope = service.registration.scope;
// Several courses can share one origin.
const PREFIX = `tracewright ${scope} `;
const OWN = PREFIX + RELEASE.id;
const COURSES = `${PREFIX}courses`;
const WANTS_ALL = `${PREFIX}offline`;

/**
 * The digest keeps out a file of another release, and one that is cut short.
 * @param {string} path
 * @returns {Promise<Response>}
 */
async function keep(path) {
  const cache = await caches.open(OWN);
  const address = scope + path;
  const known = await cache.match(address);
  if (known) return known;
  const fetched = await fetch(address, { cache: "no-cache", integrity: RELEASE.digests[path] });
  // A browser does not navigate to a response that was redirected.
  const response = new Response(await fetched.blob(), { headers: { "content-type": fetched.headers.get("content-type") ?? "" } });
  await cache.put(address, response.clone());
  return response;
}

/**
 * The newest version, or with no network the last one.
 * @param {string} address
 * @returns {Promise<Response>}
 */
async function course(address) {
  const cache = await caches.open(COURSES);
  const response = await fetch(address).catch(() => undefined);
  if (response?.ok) await cache.put(address, response.clone()).catch(() => {});
  return response ?? (await cache.match(address)) ?? Response.error();
}

/** @param {boolean} wantsAll */
async function keepRelease(wantsAll) {
  await Promise.all(Object.keys(RELEASE.digests).filter((path) => wantsAll || !RELEASE.lazy.includes(path)).map(keep));
}

async function dropOtherReleases() {
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && ![OWN, COURSES, WANTS_ALL].includes(name));
  await Promise.all(others.map((name) => caches.delete(name)));
  await service.clients.claim();
}

/**
 * A lazy part that the server no longer has means that this release is over.
 * @param {string} path
 * @returns {Promise<Response>}
 */
async function serve(path) {
  const response = await keep(path).catch(() => fetch(scope + path));
  if (response.status === 404) await service.registration.unregister();
  return response;
}

/** @typedef {{waitUntil(work: Promise<unknown>): void}} Lasting */

service.oninstall = (/** @type {Lasting} */ event) => event.waitUntil(caches.has(WANTS_ALL).then(keepRelease));
service.onactivate = (/** @type {Lasting} */ event) => event.waitUntil(dropOtherReleases());

service.onmessage = (/** @type {Lasting & MessageEvent<string[]>} */ event) => {
  const work = Promise.all([keepRelease(true), ...event.data.map(course)]).then(() => caches.open(WANTS_ALL));
  event.waitUntil(work.then(() => true, () => false).then((isKept) => event.ports[0].postMessage(isKept)));
};

service.onfetch = (/** @type {{request: Request, respondWith(response: Promise<Response>): void}} */ event) => {
  const address = event.request.url.split(/[?#]/)[0];
  const path = address.startsWith(scope) ? address.slice(scope.length) || "index.html" : "";
  if (Object.hasOwn(RELEASE.digests, path)) event.respondWith(serve(path));
  else if (event.request.method === "GET" && event.request.mode !== "navigate" && address.endsWith(".json")) event.respondWith(course(event.request.url));
};
