// Code and memory have many small buttons. Each pane is one stop for Tab, and the arrow keys go through what is in it.

/** @type {Record<string, number | undefined>} */
const MOVES = { ArrowDown: 1, ArrowUp: -1 };

/** @param {KeyboardEvent} event */
function rove(event) {
  const { target, key } = event;
  if (!(target instanceof HTMLElement) || event.altKey || event.ctrlKey || event.metaKey) return;
  const buttons = [...(target.closest("[data-roves]")?.querySelectorAll("[tabindex='-1']") ?? [])];
  const position = buttons.indexOf(target);
  const move = MOVES[key];
  if (move && buttons.length > 0) {
    const next = position < 0 ? (buttons.find((it) => it.matches(".current, .changed, .chosen")) ?? buttons[0]) : buttons[position + move];
    if (next instanceof HTMLElement) next.focus();
    event.preventDefault();
  } else if (position >= 0 && (key === "Enter" || key === " ")) {
    target.click();
    event.preventDefault();
  }
}

export function enableRoving() {
  document.addEventListener("keydown", rove);
}
