// The built site under a sub-path, with no special headers, and a course page on another origin.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test as base, expect } from "@playwright/test";
import { serve } from "../../scripts/serve.js";

export { expect };

export const scratch = () => mkdtempSync(join(tmpdir(), "tracewright-"));

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the fixtures from this pattern
  site: async ({}, use) => {
    const server = await serve("dist", { base: "/courses/ep1/" });
    await use(server.url);
    server.close();
  },
  // Serves HTML from another origin, and returns its address.
  // eslint-disable-next-line no-empty-pattern -- as above
  otherOrigin: async ({}, use) => {
    const folder = scratch();
    const server = await serve(folder);
    await use((html) => {
      writeFileSync(join(folder, "index.html"), `<!doctype html><meta charset="utf-8"><title>Course</title>${html}`);
      return server.url.replace("127.0.0.1", "localhost");
    });
    server.close();
  },
  page: async ({ page }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await use(page);
    expect(errors).toEqual([]);
  },
});

/** The command line, on a file with this text. */
export function native(command, source, ...options) {
  const file = join(scratch(), "Program.java");
  writeFileSync(file, source);
  return JSON.parse(execFileSync("target/release/tracewright", [command, file, "--json", ...options], { encoding: "utf8" }));
}

/** What `verify` says, whatever its exit status is. */
export function nativeVerdict(name, source) {
  const file = join(scratch(), name);
  writeFileSync(file, source);
  return JSON.parse(spawnSync("target/release/tracewright", ["verify", file, "--json"], { encoding: "utf8" }).stdout);
}

/** Sends a request to the page's worker. */
export async function askWorker(page, request) {
  // As text, since Playwright cannot hand over a deep tree.
  const text = await page.evaluate(async (request) => {
    const outcome = await new Promise((resolve) => tracewright.ask(request, () => {}, resolve));
    return JSON.stringify(outcome, (_, value) => (typeof value === "bigint" ? Number(value) : value));
  }, request);
  return JSON.parse(text);
}

export async function codeOf(locator) {
  return (await locator.locator(".line").allTextContents()).join("\n");
}

export async function typeInEditor(scope, text) {
  await scope.locator(".cm-content").fill(text);
}

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });

export const NEEDLE = `int x = INT(range(0, 2000000));
int y = INT(range(0, 2000000));
ASSERT(7 * x - 2 * y == 5864191 && x + y == 2623456);
System.out.println(x + "/" + y);`;
export const NEEDLE_OUTPUT = "1234567/1388889";

/** Exports these files with the command line, and returns the path. */
export function exported(format, files, ...options) {
  const folder = scratch();
  files.forEach(({ name, source }) => writeFileSync(join(folder, name), source));
  const output = join(folder, `out.${format}`);
  execFileSync("target/release/tracewright", ["export", ...files.map(({ name }) => join(folder, name)), "--format", format, "-o", output, ...options], { stdio: "pipe" });
  return output;
}

/** Text that is special in some format. */
export const AWKWARD = "]]> * } # ~ = : </script><img src=x onerror=alert(1)> {1:SA:=x} größe € & \\";
export const AWKWARD_EXERCISE = {
  name: "awkward.java",
  source: `/*\ntitle = ${JSON.stringify(AWKWARD)}\nprompt = ${JSON.stringify(`${AWKWARD} [link](javascript:alert(1))`)}\n*/
// a comment

if (true) {
    System.out.println(${JSON.stringify(AWKWARD)});
}
`,
};
