// The writer of each kind of fault. A kind that the runtime has, and this table lacks, is a compile error.
import type { RepairRecord } from "../runtime/tooling/records.js";
import { badText } from "./kinds/bad-text.js";
import { missingMethod } from "./kinds/missing-method.js";
import { missingValue } from "./kinds/missing-value.js";
import { notFinite } from "./kinds/not-finite.js";
import { thrown } from "./kinds/thrown.js";
import { undefinedOperand } from "./kinds/undefined-operand.js";
import { wrongArity } from "./kinds/wrong-arity.js";
import { wrongType } from "./kinds/wrong-type.js";
import { zeroDivision } from "./kinds/zero-division.js";
import type { KindWriter } from "./repair.js";

type Kind = RepairRecord["kind"];

/** Where several rewrite one node, the later goes around the earlier. */
export const WRITERS: Readonly<Record<Kind, KindWriter>> = {
  "undefined-operand": undefinedOperand,
  "zero-division": zeroDivision,
  "missing-method": missingMethod,
  "wrong-arity": wrongArity,
  "not-finite": notFinite,
  "missing-value": missingValue,
  "wrong-type": wrongType,
  "bad-text": badText,
  thrown,
};

export const KINDS = Object.keys(WRITERS) as Kind[];
