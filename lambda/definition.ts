/** All that decides a lambda's code. */
export interface Definition {
  readonly parameters: readonly string[];
  /** Of its contexts, and then of its scope. */
  readonly names: readonly string[];
  readonly contextCount: number;
  readonly body: string;
  readonly mode: "global" | "local";
  readonly wide: boolean;
}
