// Puts a function's calls under the Global engine. Only the body is replaced, so the function keeps its name,
// length, `this`, `arguments` and `new.target`, and an async one its ticks.
import type * as t from "@babel/types";
import type { Scope } from "../analysis/scope.js";
import { isJsxResult, returnsJsx, withEndAtEachExit, withOneExit } from "./exits.js";
import { parameterRestoration } from "./restoration.js";
import type { Frame, Region } from "./region.js";
import type { Rewriter } from "./rewriter.js";

// A call that throws just drops its account. A `finally` here would halve the speed of small functions.
const PLAIN = `var _account, _returned; BODY; _account && $close(_account); return _returned;`;

const END = `_account && $close(_account); _account = false;`;
const UNNESTED = `var _account, _returned; BODY;`;

const PLAIN_WITH_CALLBACKS = `
  var _account, _returned;
  try { BODY; _account && $close(_account); }
  catch (_error) { _account = false; throw _error; }
  _account = false;
  return _returned;
`;

// For async functions, and for generators, which their caller may end at any `yield`.
const SUSPENDING = `
  var _account;
  try { BODY; }
  catch (_error) { _account = false; throw _error; }
  finally { _account && $close(_account); OUTLIVED; }
`;

const RERUN = `
  var _account, _at = ROOT;
  REMEMBER;
  try {
    for (;;) try { BODY; return; }
    catch (_error) { $retry(_account ??= $open(), _error, _sites, _at); RESTORE; }
  } finally { _account && $close(_account); OUTLIVED; }
`;

// An async function is done only when what it returns has settled, so all its returns lead to one place.
const ASYNC = `
  var _returned;
  BODY;
  AWAIT_HERE;
  return $settle(_returned, _account);
`;

// To rerun on a rejection, the promise has to be awaited. One tick late, that takes as long as returning it.
const AWAIT_PROMISE = `if ($isPromise(_returned)) { await 0; return await _returned; }`;

/**
 * Sentry annotates a component only if a `return` at the top of its body holds the JSX, and after that nothing more can
 * run. So the call ends just before a result of that shape, whose faults are each on their own.
 */
export const isAfterCall = ({ mode, isOwnBody }: Region, result: t.Node | null | undefined): boolean =>
  mode === "global" && !!isOwnBody && isJsxResult(result);

export function wrapBody(rewriter: Rewriter, node: t.Function, block: t.BlockStatement, frame: Frame): void {
  const { t } = rewriter;
  const scope = rewriter.facts.bodyScopeOf(node);
  // Babel moves field initialisers in after `super()`, and inside a block they would see the body's variables.
  const isConstructor = node.type === "ClassMethod" && node.kind === "constructor";
  if (isConstructor || (frame.root === undefined && !node.generator && returnsJsx(t, block))) {
    block.body = rewriter.expand(UNNESTED, {
      BODY: withEndAtEachExit(rewriter, block.body, () => rewriter.expand(END)),
    });
    return;
  }
  if (frame.root !== undefined) warnOfLostAnnotations(rewriter, node, block);
  let body = keepFunctionsHoisted(rewriter, block.body, scope);
  if (frame.root === undefined && !node.async && !node.generator) {
    const template = frame.isCaptured ? PLAIN_WITH_CALLBACKS : PLAIN;
    block.body = rewriter.expand(template, { BODY: withOneExit(rewriter, body) });
    return;
  }
  if (node.async && !node.generator) {
    body = rewriter.expand(ASYNC, {
      BODY: withOneExit(rewriter, body),
      AWAIT_HERE: frame.root === undefined ? [] : rewriter.expand(AWAIT_PROMISE),
    });
  }
  // Tells a callback that outlives the call that it is on its own.
  const outlived = frame.isCaptured ? rewriter.expand("_account = false;") : [];
  block.body =
    frame.root === undefined
      ? rewriter.expand(SUSPENDING, { BODY: body, OUTLIVED: outlived })
      : rewriter.expand(RERUN, {
          BODY: body,
          OUTLIVED: outlived,
          ROOT: t.numericLiteral(frame.root),
          ...parameterRestoration(rewriter, node, scope),
        });
}

/** JSX that may have to run again stays in the loop that reruns it. */
function warnOfLostAnnotations(rewriter: Rewriter, node: t.Function, block: t.BlockStatement): void {
  const { t, file, functionName } = rewriter;
  // Sentry finds every return of a class's `render`.
  if (!file?.isAnnotated || node.type === "ClassMethod" || !functionName || !returnsJsx(t, block)) return;
  console.warn(
    `to-robust: ${file.name}: Sentry cannot annotate ${functionName}, which may run again. ` +
      `Mark it "use robust", or have Sentry's plugin run in a pass before ours.`,
  );
}

/**
 * In a block, a function declaration is block-scoped. That shows only when something else has its name, and
 * then it becomes what it was in the function's body: a variable that is assigned before anything runs.
 */
export function keepFunctionsHoisted({ t }: Rewriter, body: t.Statement[], scope: Scope): t.Statement[] {
  const hoisted: t.Statement[] = [];
  const rest = body.filter((statement) => {
    let node = statement;
    while (node.type === "LabeledStatement") node = node.body;
    if (node.type !== "FunctionDeclaration") return true;
    const { id } = node;
    if (scope.lookUp(id!.name)!.declarations === 1 && !scope.hasEval && id!.name !== "arguments") return true;
    const value: t.FunctionExpression = { ...node, type: "FunctionExpression", id: null };
    hoisted.push(t.variableDeclaration("var", [t.variableDeclarator(id!, value)]));
    return false;
  });
  return [...hoisted, ...rest];
}
