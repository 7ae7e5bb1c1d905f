import type { Host } from "../model/internal.js";
import { ambient } from "../repair/ambient.js";
import { checkOptions, isObject } from "../support/options.js";
import { enterScope, leaveScope } from "./registry.js";

export interface ProtectOptions {
  /** Objects that are contexts while the block runs. */
  contexts?: readonly object[];
}

/** Runs `block` with `ready` code soft. Covers its synchronous run only. */
export function protect<T>(block: () => T, options: ProtectOptions = {}): T {
  if (typeof block !== "function") throw new TypeError("protect: the block must be a function");
  checkOptions("protect", options, {
    contexts: [(value) => Array.isArray(value) && value.every(isObject), "an array of objects"],
  });
  return runProtected(block, options.contexts ?? [], ambient.host);
}

export function runProtected<T>(block: () => T, contexts: readonly object[], host: Host | undefined): T {
  const { protecting, host: outerHost } = ambient;
  const outerScope = enterScope(contexts);
  ambient.protecting = true;
  ambient.host = host;
  try {
    return block();
  } finally {
    ambient.protecting = protecting;
    ambient.host = outerHost;
    leaveScope(outerScope);
  }
}
