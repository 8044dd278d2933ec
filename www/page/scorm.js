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

const api = document.querySelector('meta[name="scorm"]') ? (findApi(window) ?? findApi(window.top?.opener ?? null)) : undefined;
/** @type {ReturnType<typeof setTimeout> | undefined} */
let commit;

if (api) {
  api.LMSInitialize("");
  // Without it, the next visit would start afresh.
  api.LMSSetValue("cmi.core.exit", "suspend");
  addEventListener("pagehide", () => {
    clearTimeout(commit);
    api.LMSCommit("");
    api.LMSFinish("");
  });
}

/** @returns {string | undefined} */
export function scormResume() {
  return api && String(api.LMSGetValue("cmi.suspend_data") ?? "");
}

/**
 * @param {string} suspended
 * @param {number} score
 * @param {boolean} isComplete
 */
export function scormSave(suspended, score, isComplete) {
  if (!api) return;
  const isNewScore = String(score) !== String(api.LMSGetValue("cmi.core.score.raw"));
  const core = { "score.min": 0, "score.max": 100, "score.raw": score, lesson_status: isComplete ? "completed" : "incomplete" };
  for (const [key, value] of Object.entries(core)) api.LMSSetValue(`cmi.core.${key}`, String(value));
  api.LMSSetValue("cmi.suspend_data", suspended);
  // Each commit is a request to the server, and this is called for each key that is typed.
  clearTimeout(commit);
  commit = setTimeout(() => api.LMSCommit(""), isNewScore ? 0 : COMMIT_PAUSE_MS);
}
