// The import hooks, for a Node that runs them on the program's own thread.
import type { LoadFnOutput, LoadHookContext, ResolveFnOutput, ResolveHookContext } from "node:module";
import { planLoad } from "./import-load.js";
import { amended, ownResolution, redirect, sourceOfMissing } from "./import-resolve.js";

type Hook<Context, Output> = (
  name: string,
  context: Context,
  next: (name: string, context: Context) => Output,
) => Output;

/** Node calls these for `require` too, which has a hook of its own. */
const isImport = ({ conditions }: { conditions?: Iterable<string> }): boolean =>
  ![...(conditions ?? [])].includes("require");

export const IN_THREAD_HOOKS: {
  resolve: Hook<ResolveHookContext, ResolveFnOutput>;
  load: Hook<LoadHookContext, LoadFnOutput>;
} = {
  resolve(specifier, context, next) {
    if (!isImport(context)) return next(specifier, context);
    try {
      return (
        ownResolution(specifier) ?? amended(next(redirect(specifier, context), context), specifier, context)
      );
    } catch (error) {
      return amended(next(sourceOfMissing(error, context), context), specifier, context);
    }
  },
  load(url, context, next) {
    if (!isImport(context)) return next(url, context);
    const plan = planLoad(url, context);
    return "finish" in plan ? plan.finish(next(url, plan.context)) : plan;
  },
};
