/** All that decides the code of a function that stands in no file. */
export interface Definition {
  readonly parameters: readonly string[];
  /** Of the values that it is given for its whole life: first its contexts, and then the rest. */
  readonly names: readonly string[];
  readonly contextCount: number;
  readonly body: string;
  /** In Global mode its body may run again, as under `rerun`. */
  readonly mode: "global" | "local";
  readonly wide: boolean;
}
