// The entry of the lazy part that has the views for proving and authoring.
import start from "bindings";
import { unpack } from "../unpack.js";

self.tracewrightStudio = async () => {
  await start({ module_or_path: await unpack(tracewrightParts.studio.wasm) });
};
