// Calls Z3's C interface directly. That starts no thread, so the page needs no cross-origin isolation.
import { scriptUrl, unpack } from "../unpack.js";

/** 256 MiB. */
const MEMORY_PAGES = 4096;

/** @type {Z3Module} */
let z3;
let context = 0;

/** @param {Record<string, string>} part */
export async function loadZ3(part) {
  // Emscripten would use it on memory that is not shared.
  Object.assign(Atomics, { waitAsync: undefined });
  importScripts(await scriptUrl(part.script));
  z3 = await initZ3({
    wasmBinary: await unpack(part.wasm),
    wasmMemory: new WebAssembly.Memory({ initial: MEMORY_PAGES, maximum: MEMORY_PAGES }),
    printErr: () => {},
  });
}

function restart() {
  if (context) z3._Z3_del_context(context);
  const configuration = z3._Z3_mk_config();
  context = z3._Z3_mk_context(configuration);
  z3._Z3_del_config(configuration);
  z3._set_noop_error_handler(context);
}

/**
 * @param {string} limit
 * @param {unknown} cause
 */
const limitReached = (limit, cause) => new Error(`it reached ${limit}. Try a smaller program.`, { cause });

/**
 * @param {string} script
 * @returns {string}
 */
function evaluate(script) {
  try {
    // On the heap, since a long script would overflow the stack.
    const bytes = new TextEncoder().encode(`${script}\0`);
    const address = z3._malloc(bytes.length);
    z3.HEAPU8.set(bytes, address);
    const reply = z3.UTF8ToString(z3._Z3_eval_smtlib2_string(context, address));
    z3._free(address);
    return reply;
  } catch (error) {
    if (String(error).includes("OOM")) throw limitReached(`its memory limit of ${MEMORY_PAGES / 16} MB`, error);
    throw /call stack|recursion/.test(String(error)) ? limitReached("the limit of the browser's stack", error) : error;
  }
}

self.tracewrightZ3 = { isLoaded: () => Boolean(z3), restart, evaluate };
