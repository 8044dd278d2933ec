import { audit, onEachScreen } from "./screens.js";
import { button, expect, test } from "./site.js";
import { atStep, cell, crossedTexts, runLink } from "./stepping.js";

const NODE = "class Node { int value; Node next; Node(int v, Node n) { value = v; next = n; } }\n";
const SHAPES = {
  arrays: 'int[] a = {1, 2, 3}, b = a, c = {4000};\nString[] s = {"x", "a rather long string that has to wrap in its cell"};\nObject[] all = {a, c, s, null};\nall[3] = all;\nfor (int i = 0; i < 2; i++) a[i] = c[0];',
  grids: "int[][] g = new int[3][4];\nint[] row = g[1];\nfor (int r = 0; r < 3; r++) g[r][r] = 100 * r;\nint[][] ragged = {{1}, {2, 3}, row};",
  lists: `${NODE}Node head = null;\nfor (int i = 0; i < 6; i++) head = new Node(i, head);\nNode third = head.next.next;\nhead.next = third;\nList<Node> some = List.of(head, third);\nMap<String, Node> named = new TreeMap<>(Map.of("k", third));`,
  trees: `class Tree { int key; Tree left, right;
  Tree(int k) { key = k; }
  void add(int k) { if (k < key) { if (left == null) left = new Tree(k); else left.add(k); } else if (right == null) right = new Tree(k); else right.add(k); } }
Tree root = new Tree(5);
for (int k : new int[] {2, 8, 1, 3, 9}) root.add(k);
Tree leaf = root.left.right;`,
  rings: "class Link { Link prev, next; int n; }\nLink a = new Link(), b = new Link(), c = new Link(), alone = new Link();\nalone.next = alone;\na.next = b; b.next = c; c.next = a;\na.prev = c; b.prev = a; c.prev = b;",
};

const boxes = (page) => page.locator(".memory .thing").evaluateAll((all) => {
  const origin = document.querySelector(".canvas").getBoundingClientRect();
  const place = (box) => ({ id: Number(box.dataset.id), x: Math.round(box.getBoundingClientRect().x - origin.x), y: Math.round(box.getBoundingClientRect().y - origin.y) });
  return all.map(place).sort((one, other) => one.id - other.id);
});

async function eachStep(page, visit) {
  await atStep(page, 1);
  const steps = Number(await page.getByRole("slider").getAttribute("max")) + 1;
  for (let step = 1; step <= steps; step++) {
    await atStep(page, step);
    await visit(step, steps);
    await page.keyboard.press("ArrowRight");
  }
}

onEachScreen(() => {
  for (const [shape, source] of Object.entries(SHAPES)) {
    test(`no arrow crosses a text: ${shape}`, async ({ page, site }) => {
      await page.goto(runLink(site, source));
      await eachStep(page, async () => {
        expect(await page.locator(".arrows polyline").count()).toBe(await page.locator("[data-refers]").count());
        expect(await crossedTexts(page)).toEqual([]);
      });
      expect(await page.locator(".arrows polyline").count()).toBeGreaterThan(3);
      await audit(page);
    });
  }

  test("reads, writes and index variables are marked in a grid", async ({ page, site }) => {
    await page.goto(runLink(site, "int[][] g = {{1, 2}, {3, 4}};\nint r = 1, c = 0;\ng[r][c] = g[0][1];", "step=99"));
    await expect(page.locator(".memory .thing")).toHaveCount(1);
    await expect(cell(page, "1, 0: 2 (written)")).toBeVisible();
    await expect(cell(page, "0, 1: 2 (read)")).toBeVisible();
    await expect(page.locator(".memory .pointer")).toHaveText(["r→1", "↑c"]);
    const [pointer, written] = await Promise.all([page.getByText("↑c").boundingBox(), cell(page, "1, 0:").boundingBox()]);
    expect(pointer.x).toBeGreaterThanOrEqual(written.x);
    expect(pointer.x).toBeLessThan(written.x + written.width);
  });
});

test("the check for crossings notices one", async ({ page, site }) => {
  await page.goto(runLink(site, "int[] a = {77};", "step=99"));
  await expect(cell(page, "0: 77")).toBeVisible();
  await page.locator(".arrows polyline").evaluate((arrow) => {
    const { x, y, width, height } = document.querySelector(".thing .cell").getBoundingClientRect();
    const middle = new DOMPoint(x + width / 2, y + height / 2).matrixTransform(arrow.getScreenCTM().inverse());
    arrow.setAttribute("points", `${middle.x - 5},${middle.y} ${middle.x + 5},${middle.y}`);
  });
  expect(await crossedTexts(page)).toEqual(["77"]);
});

test("a list is a chain that stays put while it is reversed", async ({ page, site }) => {
  const source = `${NODE}Node a = new Node(1, new Node(2, new Node(3, null)));\nNode done = null;\nwhile (a != null) { Node rest = a.next; a.next = done; done = a; a = rest; }`;
  await page.goto(runLink(site, source));
  const seen = [];
  await eachStep(page, async (step, steps) => step > steps - 16 && seen.push(await boxes(page)));
  const [first, second, third] = seen[0];
  expect([second.y, third.y, first.x < second.x, second.x < third.x]).toEqual([first.y, first.y, true, true]);
  seen.forEach((places) => expect(places).toEqual(seen[0]));
});

test("a tree has its children below it, each on its side", async ({ page, site }) => {
  await page.goto(runLink(site, SHAPES.trees));
  await button(page, "End").click();
  await expect(page.locator(".memory .thing")).toHaveCount(6);
  const [five, two, eight, one, three, nine] = await boxes(page);
  expect([two.y > five.y, eight.y, one.y > two.y, three.y, nine.y]).toEqual([true, two.y, true, one.y, one.y]);
  expect([one, two, three, eight, nine].map(({ x }) => x)).toEqual([one, two, three, eight, nine].map(({ x }) => x).toSorted((a, b) => a - b));
});
