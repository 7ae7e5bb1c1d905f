import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type {
  ActionRecord,
  AtomRecord,
  EncodedValue,
  FaultRecord,
  RepairRecord,
  TypeName,
} from "../runtime/tooling/records.js";
import { isMember } from "../plugin/source.js";
import type { Member } from "../plugin/source.js";
import type { OperationStep } from "./operations/operation.js";
import type { Tests } from "./records/fields.js";
import { Refusal } from "./refusal.js";
import { withoutWrappers } from "./source/effects.js";
import type { SiteType } from "./source/sites.js";
import type { Editor } from "./text/editor.js";

/** A repair that is asked for. One that stands for a fault has no atoms if that has no default repair. */
export interface Request extends RepairRecord {
  /** Set if it was made from a fault's record: the mode of the fault's site. */
  readonly faultMode?: FaultRecord["mode"];
}

/** One atom of a record, with the node that it addresses. */
export interface Repair {
  readonly record: Request;
  readonly atom: AtomRecord;
  readonly path: NodePath;
}

/** How one kind of fault is written, at each type of site where it can occur. Statements belong to no kind. */
export type SiteWriters = {
  readonly [Type in Exclude<SiteType, "statement">]?: (
    editor: Editor,
    repair: Repair,
  ) => Type extends "operation" ? OperationStep : void;
};

export interface KindWriter extends SiteWriters {
  /** The key of the action that only this kind takes, with a test of its value in a record. */
  readonly ownAction?: Tests;
  /** What the kind's default strategy does about this fault, if anything. */
  defaultAction(fault: FaultRecord): ActionRecord | undefined;
  /** The expressions that a repair shows to be missing at times, each with the types that it had. */
  missingValuesOf?(repair: Repair): [t.Node, TypeName[] | undefined][];
}

export function resultOf({ atom: { action } }: Repair): EncodedValue {
  if (!action || !("result" in action)) throw new Refusal("its action does not suit its fault");
  return action.result;
}

export function calleeOf({ path }: Repair): NodePath<Member> {
  const callee = withoutWrappers(path.get("callee") as NodePath);
  if (!isMember(callee.node) || callee.node.property.type === "PrivateName") {
    throw new Refusal("there is no method call at its place");
  }
  return callee as NodePath<Member>;
}
