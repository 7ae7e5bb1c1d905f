// The rewrites, for a function that stands in no file and is compiled at run time: a lambda.
//
// The function gets no imports, table or wrapper. Whoever hosts it gives it its helpers and sites, and opens,
// retries and closes the account of each call. No word list is loaded, and no other tool's shapes are kept.

// `rewriteStandalone(definition, parsedBody, options)` gives the function, and all that its host has to supply.
export { rewriteStandalone } from "./standalone/rewrite.js";
export type { Linkage } from "./standalone/rewrite.js";
export type { Definition } from "./standalone/definition.js";

// The host makes the calls on what the function was given, and may write their code itself.
export type { BuildCall, CallNames } from "./standalone/given-calls.js";
