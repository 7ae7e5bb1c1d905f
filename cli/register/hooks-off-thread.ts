// The import hooks, for a Node that runs them on a thread of their own.
import type { InitializeHook, LoadHook, ResolveHook } from "node:module";
import { planLoad } from "./import-load.js";
import { amended, ownResolution, redirect, sourceOfMissing } from "./import-resolve.js";
import { configureSources } from "./sources.js";
import type { Setup } from "./sources.js";

export const initialize: InitializeHook<Setup> = configureSources;

export const resolve: ResolveHook = async (specifier, context, next) => {
  try {
    return (
      ownResolution(specifier) ??
      amended(await next(redirect(specifier, context), context), specifier, context)
    );
  } catch (error) {
    return amended(await next(sourceOfMissing(error, context), context), specifier, context);
  }
};

export const load: LoadHook = async (url, context, next) => {
  const plan = planLoad(url, context);
  return "finish" in plan ? plan.finish(await next(url, plan.context)) : plan;
};
