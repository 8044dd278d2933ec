// The messages to a page that embeds this one. They are described in docs/embedding.md.

/** @param {Record<string, unknown>} message */
function tellParent(message) {
  if (parent !== window) parent.postMessage({ source: "tracewright", version: 1, ...message }, "*");
}

export function reportHeights() {
  new ResizeObserver(() => tellParent({ type: "height", height: Math.ceil(document.body.getBoundingClientRect().height) })).observe(document.body);
}

/**
 * @param {string} exercise
 * @param {string} seed
 * @param {number} score
 * @param {number} courseScore
 */
export function reportScore(exercise, seed, score, courseScore) {
  tellParent({ type: "score", exercise, seed, score, courseScore });
}
