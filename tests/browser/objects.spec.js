import axe from "axe-core";
import { button, expect, test } from "./site.js";

const WITH_OBJECTS = `class Box { int n; }
Box a = new Box();
Box b = a;
b.n = 5;
List<Box> boxes = new ArrayList<>(List.of(a));
Map<String, Box> named = new TreeMap<>();
named.put("first", b);
System.out.println(a.n);`;

/** Opens an exercise in Practise, and returns the growing list of the big parts that the page has fetched. */
async function practise(page, site, source) {
  const fetched = [];
  page.on("request", (request) => fetched.push(...(/\/(full|z3)\b[^/]*$/.exec(request.url())?.slice(1) ?? [])));
  const course = { version: 1, title: "One", exercises: [{ name: "a.java", source }] };
  await page.route("**/one.json", (route) => route.fulfill({ json: course }));
  await page.goto(`${site}#/practice?course=one.json`);
  return fetched;
}

async function answer(page, text, verdict) {
  await page.getByRole("textbox").fill(text);
  await button(page, "Check").click();
  await expect(page.getByText(verdict)).toBeVisible();
}

for (const [colorScheme, width] of [["light", 1280], ["dark", 360]]) {
  test.describe(`${colorScheme}, ${width} wide`, () => {
    test.use({ colorScheme, viewport: { width, height: 800 } });

    test("the full engine takes over for objects, and the stepper draws them", async ({ page, site }) => {
      const fetched = await practise(page, site, WITH_OBJECTS);
      await answer(page, "5", /^Correct$/);
      expect(fetched).toEqual(["full"]);

      await button(page, "End").click();
      const memory = page.locator(".memory");
      await expect(memory.locator(".caption")).toHaveText([/Box/, /ArrayList.*size.*1/, /TreeMap.*size.*1/]);
      await expect(memory.locator(".object").first().locator("dt, dd")).toHaveText(["n", "5"]);
      // Both variables, the list and the map refer to the one box.
      await expect(memory.locator("[data-refers='0']")).toHaveCount(4);
      await expect(memory.locator(".arrows path")).toHaveAttribute("d", /^(M[^M]+){6}$/);

      await page.evaluate(axe.source);
      const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"];
      const { violations } = await page.evaluate((runOnly) => self.axe.run({ runOnly }), runOnly);
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
    });
  });
}

test("a belief about objects is diagnosed", async ({ page, site }) => {
  await practise(page, site, WITH_OBJECTS);
  await answer(page, "0", "assigning or passing an object copies it");
});

test("a plain exercise is answered and stepped without the full engine", async ({ page, site }) => {
  const fetched = await practise(page, site, 'int[] a = {5};\nString s = "n" + a[0];\nSystem.out.println(s);');
  await answer(page, "n5", /^Correct$/);
  await button(page, "End").click();
  await expect(page.locator(".memory .caption")).toHaveCount(1);
  expect(fetched).toEqual([]);
});
