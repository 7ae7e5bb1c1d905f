// The import hooks, for a Node that runs them on the program's own thread.
import { asSync } from "./hook.js";
import type { Hook } from "./hook.js";
import { loadImport } from "./import-load.js";
import { resolveImport } from "./import-resolve.js";

/** Node calls these for `require` too, which has a hook of its own. */
const forImports = <Context extends { conditions?: Iterable<string> }, Output>(hook: Hook<Context, Output>) =>
  asSync<Context, Output>(function* (name, context) {
    return [...(context.conditions ?? [])].includes("require")
      ? yield [name, context]
      : yield* hook(name, context);
  });

export const IN_THREAD_HOOKS = { resolve: forImports(resolveImport), load: forImports(loadImport) };
