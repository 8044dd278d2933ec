// The licences of everything that the site contains.
import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";

/** @typedef {{name: string, version: string, license: string, folder: string}} Component */

/** @param {string[]} words */
const cargo = (words) => execFileSync("cargo", [...words, "--locked", "--no-default-features", "--features", "web"], { encoding: "utf8", maxBuffer: 1 << 26 });

/** @returns {Component[]} */
function crates() {
  const target = "wasm32-unknown-unknown";
  const linked = cargo(["tree", "--target", target, "--edges", "normal,no-proc-macro", "--prefix", "none"]).split("\n");
  /** @type {{packages: {name: string, version: string, license: string, manifest_path: string, source: string | null}[]}} */
  const { packages } = JSON.parse(cargo(["metadata", "--format-version", "1", "--filter-platform", target]));
  return packages
    .filter(({ name, version, source }) => source && linked.some((line) => line.startsWith(`${name} v${version}`)))
    .map((crate) => ({ ...crate, folder: dirname(crate.manifest_path) }));
}

/** @returns {Component[]} */
function packages() {
  /** @type {Map<string, Component>} */
  const found = new Map();
  /** @param {string} name */
  const add = (name) => {
    const folder = join("node_modules", name);
    const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    found.set(name, { ...manifest, folder });
    // Of z3-solver, only the compiled Z3 is used.
    if (name !== "z3-solver") Object.keys(manifest.dependencies ?? {}).forEach(add);
  };
  add("z3-solver");
  add("@fluent/bundle");
  readdirSync("node_modules/@codemirror").forEach((name) => add(`@codemirror/${name}`));
  return [...found.values()];
}

/** @returns {string} */
export function notices() {
  /** @type {Map<string, string[]>} */
  const users = new Map([[readFileSync("LICENSE", "utf8").trim(), ["Tracewright"]]]);
  for (const { name, version, license, folder } of [...packages(), ...crates()]) {
    const names = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name));
    const texts = names.map((entry) => readFileSync(join(folder, entry.name), "utf8").trim());
    for (const text of texts.length > 0 ? texts : [`Licence: ${license}. Its text is elsewhere in this file.`]) {
      users.set(text, [...(users.get(text) ?? []), `${name} ${version}`]);
    }
  }
  const rule = "=".repeat(78);
  const runtime = "The WebAssembly also contains Rust's standard library (MIT or Apache-2.0), and Emscripten's runtime\n(MIT) with musl (MIT) and LLVM's C++ library (Apache-2.0 with the LLVM exception).\n";
  return [...users].map(([text, names]) => `${rule}\n${names.join("\n")}\n${rule}\n\n${text}\n\n`).join("") + runtime;
}
