// The conversation with a SCORM 1.2 player.

const COMMIT_PAUSE_MS = 1500;

/**
 * @param {Window | null} frame
 * @returns {ScormApi | undefined}
 */
function findApi(frame) {
  if (!frame) return undefined;
  try {
    const { API } = /** @type {typeof window} */ (frame);
    if (API) return API;
  } catch {
    // A frame of another origin cannot be the player.
  }
  return frame.parent === frame ? undefined : findApi(frame.parent);
}

/**
 * As in `01:02:03`.
 * @param {number} milliseconds
 */
function timespan(milliseconds) {
  const seconds = Math.round(milliseconds / 1000);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}

const api = document.querySelector('meta[name="scorm"]') ? (findApi(window) ?? findApi(window.top?.opener ?? null)) : undefined;
/** @type {ReturnType<typeof setTimeout> | undefined} */
let commit;

if (api) {
  api.LMSInitialize("");
  // Without it, the next visit would start afresh.
  api.LMSSetValue("cmi.core.exit", "suspend");
  // A player takes a visit that ends with no status for a completed one.
  if (["", "not attempted"].includes(api.LMSGetValue("cmi.core.lesson_status"))) api.LMSSetValue("cmi.core.lesson_status", "incomplete");
  addEventListener("pagehide", () => {
    clearTimeout(commit);
    api.LMSSetValue("cmi.core.session_time", timespan(performance.now()));
    api.LMSCommit("");
    api.LMSFinish("");
  });
}

/** @returns {string | undefined} */
export function scormResume() {
  return api && String(api.LMSGetValue("cmi.suspend_data") ?? "");
}

/** @param {number} pause in milliseconds */
function commitAfter(pause) {
  clearTimeout(commit);
  commit = setTimeout(() => api?.LMSCommit(""), pause);
}

/** @param {string} suspended */
export function scormSave(suspended) {
  if (!api) return;
  api.LMSSetValue("cmi.suspend_data", suspended);
  // Each commit is a request to the server, and this is called for each key that is typed.
  commitAfter(COMMIT_PAUSE_MS);
}

/**
 * Any score reaches the gradebook, so this is only for when an answer was checked.
 * @param {number} score in per cent
 */
export function scormScore(score) {
  if (!api) return;
  const core = { "score.min": 0, "score.max": 100, "score.raw": score, lesson_status: score === 100 ? "completed" : "incomplete" };
  for (const [key, value] of Object.entries(core)) api.LMSSetValue(`cmi.core.${key}`, String(value));
  commitAfter(0);
}
