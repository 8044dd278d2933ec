// The two screens that each feature is tried on, and the check of what is on one.
import axe from "axe-core";
import { expect, test } from "./site.js";

const SCREENS = {
  laptop: { colorScheme: "light", viewport: { width: 1366, height: 768 } },
  phone: { colorScheme: "dark", viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true },
};

/** `define` gets the name of the screen. */
export function onEachScreen(define) {
  for (const [name, options] of Object.entries(SCREENS)) {
    test.describe(name, () => {
      test.use(options);
      define(name);
    });
  }
}

export async function audit(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => self.axe.run({ runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"] }));
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(page.viewportSize().width);
}
