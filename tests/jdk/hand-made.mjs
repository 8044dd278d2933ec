import { existsSync, readFileSync, readdirSync } from "node:fs";
import { URL } from "node:url";

const FOLDER = new URL("programs/", import.meta.url);

function read(name) {
  const inputFile = new URL(`${name}.input`, FOLDER);
  const input = existsSync(inputFile) ? readFileSync(inputFile) : "";
  const source = readFileSync(new URL(`${name}.java`, FOLDER), "utf8");
  return { name, mainClass: name, source, input, assertions: true };
}

/** The programs in `programs/`. A file `Name.input` is the standard input of `Name.java`. */
export function handMadePrograms() {
  const files = readdirSync(FOLDER).filter((file) => file.endsWith(".java"));
  return files.sort().map((file) => read(file.replace(/\.java$/, "")));
}
