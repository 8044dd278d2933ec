import { createEditor } from "./editor.js";

self.tracewrightEditor = createEditor;
