// Moving in a run of 200,000 steps, from the key or the click until the page has the new step.
import { deflateRawSync } from "node:zlib";
import { median, ms, printTable } from "./measure.js";

const PROGRAMS = {
  "sorting an array": `int[] a = new int[700];
for (int i = 0; i < a.length; i++) a[i] = i * 7919 % 701;
for (int end = a.length - 1; end > 0; end--)
    for (int i = 0; i < end; i++)
        if (a[i] > a[i + 1]) { int t = a[i]; a[i] = a[i + 1]; a[i + 1] = t; }`,
  recursion: `static int fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }
public static void main(String[] args) { System.out.println(fib(27)); }`,
  "a map and a list": `Map<Integer, Integer> counts = new HashMap<>();
List<String> log = new ArrayList<>();
for (int i = 0; i < 100000; i++) {
    counts.merge(i * i % 97, 1, Integer::sum);
    log.add("n" + i);
}`,
  "a search tree": `class Tree { int key; Tree left, right; }
Tree root = new Tree();
for (int i = 1; i < 9000; i++) {
    Tree added = new Tree(), at = root;
    added.key = i * 7919 % 10007 - 5000;
    while (true) {
        Tree next = added.key < at.key ? at.left : at.right;
        if (next == null) break;
        at = next;
    }
    if (added.key < at.key) at.left = added; else at.right = added;
}`,
};
const MOVES = 20;

/**
 * @param {import("./measure.js").Page} page
 * @param {number | string} move a step to jump to, or the selector of what to click
 * @returns {Promise<number>}
 */
function timeMove(page, move) {
  return page.evaluate(async (move) => {
    const slider = /** @type {HTMLInputElement} */ (document.querySelector(".stepper input"));
    const position = /** @type {HTMLElement} */ (document.querySelector(".stepper .position"));
    await new Promise(requestAnimationFrame);
    const changed = new Promise((resolve) => new MutationObserver(resolve).observe(position, { subtree: true, characterData: true, childList: true }));
    const start = performance.now();
    if (typeof move === "string") /** @type {HTMLElement} */ (document.querySelector(move)).click();
    else {
      slider.value = String(move);
      slider.dispatchEvent(new InputEvent("input", { bubbles: true }));
    }
    await changed;
    // The layout counts too.
    position.getBoundingClientRect();
    return performance.now() - start;
  }, move);
}

/** @param {import("./measure.js").Page} page */
export async function stepping(page) {
  const rows = [];
  for (const [name, source] of Object.entries(PROGRAMS)) {
    const packed = deflateRawSync(JSON.stringify({ source, language: "java" })).toString("base64url");
    await page.goto(`${page.url().split("#")[0]}#/run`);
    await page.getByRole("button", { name: "Step through it" }).waitFor();
    const start = performance.now();
    await page.evaluate((packed) => (location.hash = `#/run?p=${packed}&step=1`), packed);
    const last = Number(await page.getByRole("slider").getAttribute("max"));
    const opening = performance.now() - start;
    /** @type {Record<string, number[]>} */
    const times = { jump: [], next: [], back: [], over: [] };
    for (let round = 1; round <= MOVES; round++) {
      times.jump.push(await timeMove(page, Math.floor(((round * 0.618) % 1) * (last - 9)) + 1));
      times.next.push(await timeMove(page, "[aria-keyshortcuts=ArrowRight]"));
      times.back.push(await timeMove(page, "[aria-keyshortcuts=ArrowLeft]"));
      times.over.push(await timeMove(page, "[aria-keyshortcuts=O]"));
    }
    rows.push([name, last + 1, ms(opening), ...Object.values(times).map((all) => `${ms(median(all))} (${ms(Math.max(...all))})`)]);
  }
  printTable(["program", "steps", "opening", "jump", "Next", "Back", "Over"], rows);
}
