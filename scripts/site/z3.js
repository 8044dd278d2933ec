// z3.wasm, changed so that it runs with no shared memory, and so with no special headers.
import { readFileSync } from "node:fs";

const BUILD = "node_modules/z3-solver/build";
const MEMORY_IMPORT = Buffer.from("\x03env\x06memory\x02", "latin1");
/** Shared, from 32768 pages (2 GiB) to 32768 pages. */
const SHIPPED_LIMITS = Buffer.from([0x03, 0x80, 0x80, 0x02, 0x80, 0x80, 0x02]);
/** Unshared, from 4096 pages (256 MiB). The padded number keeps every offset as it is. */
const OWN_LIMITS = Buffer.from([0x01, 0x80, 0xa0, 0x00, 0x80, 0x80, 0x02]);

/** @returns {{script: Buffer, wasm: Buffer}} */
export function z3Parts() {
  const wasm = readFileSync(`${BUILD}/z3-built.wasm`);
  const at = wasm.indexOf(Buffer.concat([MEMORY_IMPORT, SHIPPED_LIMITS]));
  if (at < 0) throw new Error("z3-built.wasm does not import its memory as expected");
  OWN_LIMITS.copy(wasm, at + MEMORY_IMPORT.length);
  return { script: readFileSync(`${BUILD}/z3-built.js`), wasm };
}
