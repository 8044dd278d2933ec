// Assembles dist/ from the WebAssembly binaries, www/, docs/ and z3-solver. Trunk runs it too: see trunk.js.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { gzipAsync } from "@gfx/zopfli";
import { buildSync } from "esbuild";
import { catalogue } from "./catalogue.js";
import { manualPages } from "./manual.js";
import { notices } from "./notices.js";
import { isForDevelopment, stagingFolder, withReloading } from "./trunk.js";
import { z3Parts } from "./z3.js";

const TARGET = execFileSync("scripts/wasm-cargo.sh", ["--target-folder"], { encoding: "utf8" }).trim();
const STAGE = join(TARGET, "site");
const FIRST_DOWNLOAD = ["page", "light"];
const BINDGEN_VERSION = /name = "wasm-bindgen"\nversion = "(.*)"/.exec(readFileSync("Cargo.lock", "utf8"))?.[1];

/** @type {Map<string, string | Buffer>} */
const files = new Map();

/**
 * @param {string} binary
 * @returns {{glue: string, wasm: Buffer}}
 */
function bind(binary) {
  const tool = join(process.env.TRACEWRIGHT_CACHE ?? "", `wasm-bindgen-${BINDGEN_VERSION}`, "bin", "wasm-bindgen");
  const input = join(TARGET, "wasm32-unknown-unknown", "web", `${binary}.wasm`);
  const omissions = ["--no-typescript", "--remove-name-section", "--omit-default-module-path"];
  execFileSync(tool, [input, "--out-dir", STAGE, "--target", "web", ...omissions]);
  return { glue: join(STAGE, `${binary}.js`), wasm: readFileSync(join(STAGE, `${binary}_bg.wasm`)) };
}

/**
 * @param {string} entry
 * @param {import("esbuild").BuildOptions} options
 * @returns {string}
 */
function bundle(entry, options = {}) {
  const built = buildSync({ entryPoints: [entry], bundle: true, minify: true, target: "es2022", ...options, write: false });
  return built.outputFiles[0].text;
}

/**
 * Adds a file under a name that changes with its content, so that no cache can mix two releases.
 * @param {string} name
 * @param {string} content
 * @returns {string}
 */
function addVersioned(name, content) {
  const hash = createHash("sha256").update(content).digest("hex").slice(0, 12);
  const path = `assets/${name.replace(".", `-${hash}.`)}`;
  files.set(path, content);
  return path;
}

/**
 * @param {string} name
 * @param {Record<string, string>} pieces
 * @returns {string}
 */
function addPart(name, pieces) {
  return addVersioned(`${name}.js`, `(self.tracewrightParts??={}).${name}=${JSON.stringify(pieces)};\n`);
}

/**
 * Wraps bytes in a classic script. That is the one kind of file that a page can load from a disk and in a sandbox.
 * @param {string} name
 * @param {Record<string, string | Buffer>} parts
 * @returns {Promise<string>}
 */
async function addPacked(name, parts) {
  const pack = (/** @type {string | Buffer} */ bytes) => {
    if (isForDevelopment) return gzipSync(bytes, { level: 1 });
    // Zopfli saves a twenty-fifth, and takes seconds.
    return FIRST_DOWNLOAD.includes(name) ? gzipAsync(bytes, { numiterations: 3 }) : gzipSync(bytes, { level: 9 });
  };
  const packed = Object.entries(parts).map(async ([part, bytes]) => [part, Buffer.from(await pack(bytes)).toString("base64")]);
  return addPart(name, Object.fromEntries(await Promise.all(packed)));
}

/**
 * @param {string} name
 * @param {string} binary
 * @returns {Promise<string>}
 */
function addEngine(name, binary) {
  const { glue, wasm } = bind(binary);
  return addPacked(name, { wasm, script: bundle("www/worker/main.js", { alias: { bindings: `./${glue}` } }) });
}

/**
 * It knows each file that has been added by now.
 * @param {string[]} lazy the files that it fetches only on demand
 * @returns {string}
 */
function serviceWorker(lazy) {
  const digestOf = (/** @type {string | Buffer} */ content) => createHash("sha256").update(content).digest("base64");
  const digests = Object.fromEntries([...files].map(([path, content]) => [path, `sha256-${digestOf(content)}`]));
  const id = createHash("sha256").update(JSON.stringify(digests)).digest("hex").slice(0, 12);
  return bundle("www/service/main.js", { define: { RELEASE: JSON.stringify({ id, digests, lazy }) } });
}

const page = bind("page");
const studio = bind("studio");
const mainScript = bundle("www/page/main.js", {
  alias: { bindings: `./${page.glue}` },
  define: { CATALOGUE: JSON.stringify(catalogue("en")) },
});
const studioScript = bundle("www/page/studio.js", { alias: { bindings: `./${studio.glue}` } });
const styleSheet = bundle("www/styles/main.css", { target: "chrome111" });
const licences = notices();
const lazyParts = {
  kit: addPart("kit", { main: mainScript, styles: styleSheet, notices: licences }),
  full: await addEngine("full", "worker"),
  studio: await addPacked("studio", { wasm: studio.wasm }),
  studioScript: addVersioned("studio-start.js", studioScript),
  z3: await addPacked("z3", z3Parts()),
  editor: addVersioned("editor.js", bundle("www/editor/main.js")),
};
const eager = {
  page: await addPacked("page", { wasm: page.wasm }),
  light: await addEngine("light", "light_worker"),
  main: addVersioned("main.js", `self.PART_URLS=${JSON.stringify(lazyParts)};${mainScript}`),
};
const styles = addVersioned("styles.css", styleSheet);
for (const name of ["icon.svg", "app.webmanifest"]) files.set(name, readFileSync(join("www", name)));
files.set("NOTICES.txt", licences);
for (const [path, text] of manualPages(styles)) files.set(path, text);
// Exports find the parts that they carry through this.
files.set("parts.json", JSON.stringify({ ...eager, ...lazyParts, styles, notices: "NOTICES.txt" }));
const scripts = Object.values(eager).map((path) => `<script defer src="${path}"></script>`);
const index = readFileSync("index.html", "utf8")
  .replace("<!-- styles -->", `<link rel="stylesheet" href="${styles}">`)
  .replace("<!-- scripts -->", scripts.join("\n    "));
files.set("index.html", withReloading(index));
files.set("sw.js", isForDevelopment ? bundle("www/service/development.js") : serviceWorker(Object.values(lazyParts)));

const output = stagingFolder ?? "dist";
rmSync(output, { recursive: true, force: true });
for (const [path, content] of files) {
  mkdirSync(dirname(join(output, path)), { recursive: true });
  writeFileSync(join(output, path), content);
}
console.log(`dist/ has ${files.size} files`);
