import { audit } from "./screens.js";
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
      await expect(memory.locator(".thing .title")).toHaveText([/Box/, /ArrayList.*size.*1/, /TreeMap.*size.*1/]);
      const box = memory.locator(".thing").first();
      await expect(box.locator(".name, .cell")).toHaveText(["n", "5"]);
      // Both variables, the list and the map refer to the one box.
      await expect(memory.locator(`[data-refers='${await box.getAttribute("data-id")}']`)).toHaveCount(4);
      await expect(memory.locator(".arrows polyline")).toHaveCount(6);
      await audit(page);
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
  await expect(page.locator(".memory .thing")).toHaveCount(1);
  expect(fetched).toEqual([]);
});
