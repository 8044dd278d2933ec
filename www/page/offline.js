// The page's end of the service worker.
import { text } from "../words.js";
import { carriedCourse } from "./files.js";

/** @returns {boolean} */
export function canWorkOffline() {
  try {
    return Boolean(navigator.serviceWorker) && location.protocol !== "file:" && parent === window && !carriedCourse();
  } catch {
    return false;
  }
}

/** @returns {Promise<ServiceWorkerRegistration | undefined>} */
export async function register() {
  return canWorkOffline() ? navigator.serviceWorker.register("sw.js").catch(() => undefined) : undefined;
}

/** @returns {Promise<void>} */
export async function keepOffline() {
  const failure = new Error(text("offline-failed"));
  const registration = await register();
  const service = registration?.active ?? registration?.waiting ?? registration?.installing;
  if (!service) throw failure;
  const course = new URLSearchParams(location.hash.split("?")[1]).get("course");
  const { port1, port2 } = new MessageChannel();
  service.postMessage(course ? [new URL(course, location.href).href] : [], [port2]);
  const isKept = await new Promise((resolve) => (port1.onmessage = ({ data }) => resolve(data)));
  if (!isKept) throw failure;
  await navigator.serviceWorker.ready;
  navigator.storage?.persist?.().catch(() => false);
}
