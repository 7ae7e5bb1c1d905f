// node --import to-robust/register app.ts
import { register } from "node:module";
import { pathToFileURL } from "node:url";
import { hookRequire } from "./register/require-hook.js";

process.setSourceMapsEnabled(true);
hookRequire();
register("./register/import-hooks.js", pathToFileURL(__filename).href);
