// Starts the page, and offers it what only JavaScript can do.
import start from "bindings";
import { unpack } from "../unpack.js";
import { loadWords, text } from "../words.js";
import { bringIntoView, scrollInside } from "./attention.js";
import { ask } from "./engine.js";
import * as files from "./files.js";
import * as frame from "./frame.js";
import { sitePart } from "./kit.js";
import * as offline from "./offline.js";
import { enableRoving } from "./roving.js";
import * as scorm from "./scorm.js";
import { loadPart } from "./parts.js";

/** @type {Promise<void> | undefined} */
let studio;

async function loadStudio() {
  await Promise.all([loadPart("studio", () => tracewrightParts.studio), loadPart("studioScript", () => self.tracewrightStudio)]);
  await (studio ??= self.tracewrightStudio());
}

self.tracewright = {
  loadStudio,
  ask,
  sitePart,
  bringIntoView,
  scrollInside,
  ...files,
  ...frame,
  ...offline,
  ...scorm,
  loadEditor: () => loadPart("editor", () => self.tracewrightEditor),
};

async function main() {
  loadWords(CATALOGUE);
  frame.reportHeights();
  offline.register();
  enableRoving();
  await start({ module_or_path: await unpack(tracewrightParts.page.wasm) });
}

main().catch((error) => {
  const message = document.querySelector(".starting");
  if (message) message.textContent = text("page-not-started", { error: String(error) });
});
