// Opens a program in the Run view, and reads its stepper.
import { deflateRawSync } from "node:zlib";
import { expect } from "./site.js";

export const runLink = (site, source, rest = "step=1", more = {}) =>
  `${site}#/run?p=${deflateRawSync(JSON.stringify({ source, language: "java", ...more })).toString("base64url")}&${rest}`;

export const told = (scope) => scope.locator(".stepper .told");
export const line = (scope, number) => scope.locator(`.stepper .line[data-line="${number}"]`);
export const cell = (scope, name) => scope.locator(".memory").getByRole("button", { name });
export const atStep = (scope, step) => expect(scope.locator(".stepper .position")).toHaveText(new RegExp(`^Step ${step} of`));

/** The texts that an arrow touches, as the browser has drawn both. */
export function crossedTexts(page) {
  return page.locator(".memory").evaluate((memory) => {
    const texts = [...memory.querySelectorAll(".label, .cell")].flatMap((box) => {
      const range = document.createRange();
      range.selectNodeContents(box.querySelector("span") ?? box);
      const clip = box.getBoundingClientRect();
      return [...range.getClientRects()].filter(({ width }) => width > 0).map((rect) => ({
        text: box.textContent,
        left: Math.max(rect.left, clip.left),
        right: Math.min(rect.right, clip.right),
        top: Math.max(rect.top, clip.top),
        bottom: Math.min(rect.bottom, clip.bottom),
      }));
    });
    const points = [...memory.querySelectorAll(".arrows polyline, .arrows path, .arrows circle")].flatMap((shape) => {
      const length = shape.getTotalLength();
      const matrix = shape.getScreenCTM();
      return Array.from({ length: Math.ceil(length * 2) + 1 }, (_, at) => shape.getPointAtLength(at / 2).matrixTransform(matrix));
    });
    const isCrossed = ({ left, right, top, bottom }) => points.some(({ x, y }) => left < x && x < right && top + 1 < y && y < bottom - 1);
    return texts.filter(isCrossed).map(({ text }) => text);
  });
}
