// What the plugin, or a lambda, gives the rewrites to work with.
import type { Fail } from "../directives.js";
import type { Shape } from "../shapes/table.js";
import type { Types } from "../syntax.js";
import type { ParseTemplate } from "../templates.js";

export interface Environment {
  readonly types: Types;
  /** Parses a template for `expand`. */
  readonly template: ParseTemplate;
  readonly source: string;
  readonly fail: Fail;
  /** Starts every name that we introduce. */
  readonly prefix: string;
  readonly isNameTaken?: (name: string) => boolean;
  /** Whether all marked code is wide. */
  readonly wide?: boolean;
}

/** What a file has and a lambda lacks: a name to warn by, other tools that read it, and an author who may misspell. */
export interface SourceFile {
  readonly name: string;
  readonly shapes: readonly Shape[];
  /** Given and not imported, so that whoever bundles lambdas needs no word list. */
  readonly oddWordOf: (method: string) => number;
  /** Whether Sentry's plugin will look for its components' JSX after us. */
  readonly isAnnotated: boolean;
}
