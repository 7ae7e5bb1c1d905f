// The part of the rewrites' state that changes as the walk enters a function or a block.
import type * as t from "@babel/types";
import type { Mode } from "../../runtime/tooling/table.js";

/** The temporaries of one function, used as a stack. */
export interface Temporaries {
  held: number;
  count: number;
  /** Ends the names of a stack that is kept apart from its function's. */
  readonly suffix?: string;
  /** The temporaries of the stacks that are kept apart from this one, and declared with it. */
  apart?: t.Identifier[];
}

/** One call of a function under the Global engine. */
export interface Frame {
  /** A lambda's account is opened, closed and retried by the lambda itself, and needs no wrapper. */
  readonly hosted: boolean;
  isUsed: boolean;
  /** Used by a nested function or by JSX, which may outlive the call. */
  isCaptured: boolean;
  /** The site of a `rerun` function. */
  root?: number;
  /** The body is one statement, which the lambda enters itself. */
  readonly isEntered?: boolean;
  /** Lets a lambda put source text before, or in place of, a statement. */
  splice?(site: number, statement: t.Statement[]): t.Statement[];
}

export interface ViewRegion {
  /** Whether this code runs during a render. Where it may, the runtime knows. */
  readonly rendering: "always" | "maybe" | "never";
  readonly isInHole?: boolean;
  /** No render is on the stack for its JSX, so that even a hole which only reads has to start one. */
  readonly runsEachHole?: boolean;
  /** The expression of the hole that contains what this code throws. */
  readonly catcher?: t.Node;
  /** People may read the value of the hole that this code is in. */
  readonly isText?: boolean;
}

/** How the code being walked is treated. */
export interface Region {
  /** Undefined for code that stays as written. */
  readonly mode: Mode | undefined;
  readonly wide?: boolean;
  /** In view code, which is wide too. */
  readonly view?: ViewRegion;
  /** Outside any function: the mode that outermost functions take. */
  readonly outermost?: Mode;
  /** Undefined where no variable can be declared: in parameters and field initialisers. */
  readonly temporaries: Temporaries | undefined;
  /** Undefined outside any call. */
  readonly frame?: Frame;
  /** Whether this is the body of the frame's function itself. */
  readonly isOwnBody?: boolean;
  readonly caught?: boolean;
  readonly inWith?: boolean;
  /** Under `rerun`: the enclosing statement's site. */
  readonly statement?: number;
}
