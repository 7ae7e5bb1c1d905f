// What differs between the versions of Node that we run on.
import Module from "node:module";

/** Before these, any such hook gave an imported CommonJS file a lesser `require`, with no cache. */
const SOUND_HOOKS_SINCE: Record<string, string> = { 22: "22.22.3", 23: "24", 24: "24.11.1", 25: "25.1.0" };

const version = process.versions.node;
const areHooksSound =
  version.localeCompare(SOUND_HOOKS_SINCE[parseInt(version)] ?? "0", "en", { numeric: true }) >= 0;

/** Hooks that run on the program's own thread. Only these see the imports of an ES module that is required. */
export const { registerHooks } = (areHooksSound ? Module : {}) as { registerHooks?: (hooks: object) => void };

export const CAN_REQUIRE_MODULES = (process.features as { require_module?: boolean }).require_module === true;

/** Node has no public way to give `require` the code of an ES module. */
export interface Compilable extends NodeJS.Module {
  _compile(code: string, filename: string, format?: string): unknown;
}
