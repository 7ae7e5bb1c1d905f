import type * as t from "@babel/types";

/** What it takes to choose a file's format. Imports of types alone are not in it. */
export interface Outline {
  readonly isModule: boolean;
  readonly awaitsAtTopLevel: boolean;
  readonly imports: readonly { readonly specifier: string; readonly hasAttributes: boolean }[];
  /** Those of `COMMONJS_NAMES` that a module uses and does not declare. */
  readonly commonJsNames: readonly string[];
}

export const COMMONJS_NAMES = ["require", "module", "exports", "__filename", "__dirname"];

export function importsOf({ body }: t.Program): Outline["imports"] {
  return body.flatMap((node) =>
    "source" in node && node.source
      ? { specifier: node.source.value, hasAttributes: "attributes" in node && !!node.attributes?.length }
      : [],
  );
}
