import fs from "node:fs";
import Module from "node:module";
import { pathToFileURL } from "node:url";
import { isMainThread, MessageChannel, parentPort } from "node:worker_threads";
import type { PluginOptions } from "../../plugin/setup.js";
import { showCompileErrorsAlone } from "./compile-error.js";
import { registerHooks } from "./features.js";
import { isUserFile } from "./files.js";
import { IN_THREAD_HOOKS } from "./hooks-in-thread.js";
import { hookRequire } from "./require-hook.js";
import { configureSources } from "./sources.js";
import type { Setup } from "./sources.js";
import { warnIfMarked } from "./uncompiled.js";

/** Node runs what `--require` names on the thread of its import hooks too, where no program runs. */
export const isProgramThread = isMainThread || parentPort !== null;

let isInstalled = false;

/** The first call on a thread holds, so a script that imports to-robust/register keeps the options of `run`. */
export function installHooks(options: PluginOptions): void {
  if (isInstalled || !isProgramThread) return;
  isInstalled = true;
  process.setSourceMapsEnabled(true);
  showCompileErrorsAlone();
  for (const file of Object.keys(require.cache).filter((each) => isUserFile(each) && fs.existsSync(each))) {
    warnIfMarked(file, fs.readFileSync(file, "utf8"), "the file was loaded before to-robust/register");
  }
  hookRequire();
  // Fixed now, so that a program that changes its folder does not change the names of its files.
  const setup: Setup = { root: process.cwd(), options };
  if (registerHooks) {
    configureSources(setup);
    registerHooks(IN_THREAD_HOOKS);
  } else {
    const { port1, port2 } = new MessageChannel();
    configureSources({ ...setup, peer: port1 });
    Module.register(pathToFileURL(require.resolve("./hooks-off-thread.js")).href, {
      data: { ...setup, peer: port2 },
      transferList: [port2],
    });
  }
}
