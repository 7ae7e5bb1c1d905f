/** What it takes to choose a file's format. Imports of types alone are not in it. */
export interface Outline {
  readonly isModule: boolean;
  readonly awaitsAtTopLevel: boolean;
  readonly imports: readonly Import[];
  readonly exports: Exports;
  /** The variables of CommonJS, such as `require`, that a module uses and does not declare. */
  readonly commonJsNames: readonly string[];
  /** The first syntax in it that neither Node nor we can compile. */
  readonly foreignSyntax?: { readonly name: string; readonly line: number; readonly column: number };
}

export interface Import {
  readonly specifier: string;
  readonly hasAttributes: boolean;
  /** Those that it asks for in braces. */
  readonly names: readonly string[];
}

export interface Exports {
  readonly names: readonly string[];
  /** The specifiers of the modules that are exported whole. */
  readonly wholes: readonly string[];
}
