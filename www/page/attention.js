// Shows the student what has just appeared.

/** @param {HTMLElement} element */
export function bringIntoView(element) {
  element.scrollIntoView({ block: "nearest" });
  // The button that made it appear may have gone, and the keyboard's place with it.
  const { activeElement, body } = document;
  if (activeElement && activeElement !== body && getComputedStyle(activeElement).visibility !== "hidden") return;
  element.tabIndex = -1;
  element.focus({ preventScroll: true });
}

/**
 * `scrollIntoView` would move the whole page.
 * @param {HTMLElement} pane
 * @param {string} selector
 */
export function scrollInside(pane, selector) {
  const inner = pane.querySelector(selector)?.getBoundingClientRect();
  if (!inner) return;
  const { top, left } = pane.getBoundingClientRect();
  /** @type {(start: number, size: number, room: number) => number} */
  const shift = (start, size, room) => {
    if (size > room) return start > room / 2 || start + size < room / 2 ? start - room / 4 : 0;
    const margin = Math.min(room / 4, (room - size) / 2);
    return start < 0 ? start - margin : start + size > room ? start + size - room + margin : 0;
  };
  pane.scrollBy(shift(inner.left - left, inner.width, pane.clientWidth), shift(inner.top - top, inner.height, pane.clientHeight));
}
