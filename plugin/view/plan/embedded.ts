import type * as t from "@babel/types";
import type { HoleRole } from "../../../runtime/tooling/table.js";
import type { Pattern } from "../../syntax.js";

/** What the reader of a template says of an expression, or of a block whose run is a render. */
export interface EmbeddedHole {
  readonly role: HoleRole;
  /** It runs as a render even if it only reads, for the sake of the getters beneath it. */
  readonly alwaysRuns?: boolean;
  /** What takes its value apart, where the framework and not the program does that. */
  readonly pattern?: Pattern;
  /** Of a key in a list that must have no key twice: the name of its row's index. */
  readonly rowIndex?: string;
  /** It has no call, and its framework must see none. */
  readonly hidesCalls?: boolean;
  /** Of a block: it is a function's body. */
  readonly isReturned?: boolean;
}

export type EmbeddedHoles = ReadonlyMap<t.Node, EmbeddedHole>;
