//   o.m(a)  →  _call(_gate.admits(_t0 = o.m, o) ? _t0 : _methodAt(_t0, o, "m", 0), o, a)
//
// The property is read and the branch taken at the site, so that an engine still sees which function is called
// there, and can inline it. Under `rerun` any call may have to be guarded:
//
//   f(a)    →  _guarded(_sites, 0, _account, _callable(f, "f"), void 0, [a])
import type * as t from "@babel/types";
import { receiverOf } from "../analysis/receivers.js";
import { argumentCount, isMember, literalKey, unwrap } from "../syntax.js";
import type { Call, Member } from "../syntax.js";
import { undefinedValue } from "./build.js";
import { rewriteOperands } from "./exemptions.js";
import { checksContextResult } from "./finite-results.js";
import { reuseMember } from "./members.js";
import type { Reuse } from "./members.js";
import { mayBeRepaired, testsValues } from "./missing-values.js";
import { locate } from "./rewriter.js";
import type { Region } from "./region.js";
import type { Rewriter } from "./rewriter.js";
import { inTemporary } from "./temporaries.js";

/** Numbers a call, if it is a site. `member` is its callee, when that is a link of the same chain. */
export function addCallSite(rewriter: Rewriter, call: Call, member: t.Node | undefined): number | undefined {
  const { shapes, region } = rewriter;
  const callee = unwrap(call.callee);
  const dispatches = callee === member && isDispatched(call);
  if (!dispatches && !(region.mode === "rerun" && region.frame && canBeGuarded(callee, member, region)))
    return undefined;
  if (shapes.keeps(call)) return undefined;
  const form = dispatches && isMember(callee) && literalKey(callee) === undefined ? "computed call" : "call";
  const site = rewriter.addSite(call, "call", form, argumentCount(call));
  const method = dispatches && isMember(callee) && literalKey(callee);
  if (method) rewriter.sites[site].oddWord = rewriter.file?.oddWordOf(method);
  if (checksContextResult(rewriter, call)) rewriter.sites[site].checksResult = true;
  return site;
}

export function isDispatched(call: Call): boolean {
  const callee = unwrap(call.callee);
  return (
    !call.optional &&
    isMember(callee) &&
    callee.object.type !== "Super" &&
    callee.property.type !== "PrivateName"
  );
}

/** Whether a callee can be passed to a helper, with its receiver. */
function canBeGuarded(callee: t.Node, member: t.Node | undefined, { inWith }: Region): boolean {
  // Inside `with`, a plain name may bring a receiver.
  if (callee.type === "Identifier") return callee.name !== "eval" && !inWith;
  return isMember(callee) ? callee === member : callee.type !== "Super";
}

export function buildMemberCall(
  rewriter: Rewriter,
  call: Call,
  callee: Member,
  site: number,
  objectValue: t.Expression,
  reuse: Reuse,
): t.Expression {
  const { t } = rewriter;
  const converts = mayConvert(rewriter, call, callee);
  const { member, object, key } = reuseMember(rewriter, callee, objectValue, reuse);
  const name = key?.again() ?? t.stringLiteral(literalKey(callee)!);
  const found = inTemporary(rewriter, member, [object, key].filter((part) => part?.inTemporary).length);
  const admits = t.memberExpression(rewriter.helperId("gate"), t.identifier("admits"));
  const method = t.conditionalExpression(
    t.callExpression(admits, [found.first, object.again()]),
    found.again(),
    rewriter.faulting(
      converts ? "convert" : "method",
      [found.again(), object.again(), name],
      site,
      callee.property,
    ),
  );
  return buildCall(rewriter, call, site, method, object.again(), callee.property);
}

/** Whether a receiver that lacks the method may be data of the wrong type. */
function mayConvert(rewriter: Rewriter, call: Call, callee: Member): boolean {
  if (!testsValues(rewriter) || !receiverOf(literalKey(callee) ?? "")) return false;
  return mayBeRepaired(rewriter, callee) && !rewriter.uses.isForEffect(call);
}

/** A call that is a site only so that it can be guarded. */
export function buildGuardedCall(
  rewriter: Rewriter,
  call: Call,
  site: number,
  callee: t.Expression,
  receiver: t.Expression = undefinedValue(rewriter.t),
): t.Expression {
  const written = unwrap(call.callee);
  const at = isMember(written) ? written.property : written;
  const name =
    at.type === "PrivateName" ? `#${at.id.name}` : at.type === "Identifier" ? at.name : "The callee";
  const checked = rewriter.helper("callable", [callee, rewriter.t.stringLiteral(name)]);
  return buildCall(rewriter, call, site, checked, receiver, at);
}

export const rewriteArguments = (rewriter: Rewriter, call: Call): Call["arguments"] =>
  rewriteOperands(rewriter, call, call.arguments);

function buildCall(
  rewriter: Rewriter,
  call: Call,
  site: number,
  callee: t.Expression,
  receiver: t.Expression,
  name: t.Node,
): t.Expression {
  const { mode, frame } = rewriter.region;
  const args = call.arguments.map((argument) => rewriter.visit(argument));
  const built =
    mode === "rerun" && frame
      ? rewriter.helper("guarded", [
          ...rewriter.address(site),
          rewriter.account(),
          callee,
          receiver,
          rewriter.t.arrayExpression(args),
        ])
      : rewriter.helper("call", [callee, receiver, ...args]);
  // Engines put a call's stack frame at the callee's name.
  locate(built.callee, name);
  return built;
}
