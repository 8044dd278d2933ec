// What the build and the WebAssembly bindings provide.

declare module "bindings" {
  export default function start(options: { module_or_path: WebAssembly.Module | Uint8Array }): Promise<{ memory: WebAssembly.Memory }>;
  /** Only in the worker. */
  export function answer(request: unknown, onProgress: (progress: { activity: string }) => void): Outcome;
}

/** A Rust `Result<Reply, Failure>`. */
type Outcome = { Ok?: unknown; Err?: string | { Broken?: string } };

/** The files that are loaded only when they are needed. */
declare const PART_URLS: Record<string, string>;

/** The Fluent files as one text. Only in the page, which hands it to the worker. */
declare const CATALOGUE: string;
declare var tracewrightText: typeof import("./words.js").text;

/** For each part, its pieces, gzipped and in base64. */
declare var tracewrightParts: Record<string, Record<string, string>>;
declare var tracewright: { ask: typeof import("./page/engine.js").ask; [other: string]: unknown };
declare var tracewrightStudio: () => Promise<void>;
declare var tracewrightMemory: WebAssembly.Memory;
declare var tracewrightZ3: { isLoaded(): boolean; restart(): void; evaluate(script: string): string };
declare var tracewrightEditor: typeof import("./editor/editor.js").createEditor;
declare function importScripts(url: string): void;

interface Z3Module {
  HEAPU8: Uint8Array;
  UTF8ToString(address: number): string;
  _malloc(size: number): number;
  _free(address: number): void;
  _Z3_mk_config(): number;
  _Z3_del_config(configuration: number): void;
  _Z3_mk_context(configuration: number): number;
  _Z3_del_context(context: number): void;
  _set_noop_error_handler(context: number): void;
  _Z3_eval_smtlib2_string(context: number, script: number): number;
}
declare function initZ3(options: object): Promise<Z3Module>;

/** For the service worker: each file of the site with its digest, and those that are fetched only on demand. */
declare const RELEASE: { id: string; digests: Record<string, string>; lazy: string[] };

interface ScormApi {
  LMSInitialize(nothing: ""): string;
  LMSGetValue(key: string): string;
  LMSSetValue(key: string, value: string): string;
  LMSCommit(nothing: ""): string;
  LMSFinish(nothing: ""): string;
}
declare var API: ScormApi | undefined;
