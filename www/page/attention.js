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
