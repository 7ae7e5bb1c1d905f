// Code that other tools recognise by its shape, and that would stop working in any other.
// To teach the plugin one more tool, add an entry to SHAPES, and a row to docs/other-tools.md.
import type * as t from "@babel/types";
import type { Facts } from "../analysis/facts.js";
import { CONSOLE_METHODS, MATH_LENGTHS, STANDARD_METHODS } from "../analysis/standard-globals.js";
import { argumentCount, isCall, isFunction, isMember, isNamed, unwrap } from "../syntax.js";
import type { Call } from "../syntax.js";
import { globalText } from "./path.js";
import type { Path } from "./path.js";

/** What a shape may ask of the place where it is met. */
export interface Surroundings {
  readonly facts: Facts;
  /** Whether `rerun` guards the calls here. */
  readonly isGuarded: boolean;
  /** The globals that this file makes contexts of. */
  readonly contexts: ReadonlySet<string>;
}

/** Where another tool moves a function: out of the call around it, or to where none of our helpers are. */
export type Move = "lifted" | "sent";

export interface Shape {
  /** Given its callee, whether a call or tagged template stays. The members that spell the callee stay with it. */
  call?(callee: Path, call: Call | t.TaggedTemplateExpression, around: Surroundings): boolean;
  /** Whether a member that is only read stays, with those that it is read from. */
  read?(path: Path): boolean;
  /** Which of its arguments, interpolations and computed keys stay too. By default they are repaired. */
  operand?(node: t.Node, index: number): boolean;
  /** Whether it must stay the whole value of a declaration, whose pattern then stays too, with its defaults. */
  readonly declaration?: boolean;
  /** Whether the tool also reads what is taken from it, so that wide code must not test its value. */
  readonly result?: boolean;
  /** What the tool does with a function that is its first argument. */
  readonly move?: Move;
  /** Whether the tool reads that function's parameters, which then stay. */
  readonly parameters?: boolean;
}

type Test = (path: Path) => boolean;

const spelt =
  (pattern: RegExp): Test =>
  ({ start, rest }) =>
    pattern.test(start + rest);

const ofGlobal =
  (pattern: RegExp): Test =>
  (path) =>
    path.isGlobal && pattern.test(path.start + path.rest);

/** `pattern` sees `.memo` for `React.memo`, and for an import of `memo` under any name. */
const imported =
  (module: RegExp, pattern = /^/): Test =>
  ({ variable, rest }) => {
    const origin = variable?.origin;
    return (
      !!origin && module.test(origin.module) && pattern.test(origin.name ? `.${origin.name}${rest}` : rest)
    );
  };

const all = (): boolean => true;

/** Every call and read that passes the test stays, with all that is in it or declared from it. */
const whole = (test: Test): Shape => ({ call: test, read: test, operand: all, declaration: true });

const isObjectLiteral = (node: t.Node): boolean => unwrap(node).type === "ObjectExpression";

// No computed key binds, so `console[level]` loses nothing by staying.
const CONSOLE = new RegExp(`^console\\.(${CONSOLE_METHODS.join("|")}|\\?)(\\.(call|apply|bind))?$`);
const REACT = "(memo|forwardRef|lazy|createContext|use)";
const VUE = "(define(Props|Emits|Expose|Options|Slots|Model)|withDefaults)";
const QWIK = /^@(builder\.io\/qwik|qwik\.dev\/)/;
/** The callee of one of Svelte's runes. */
export const RUNE = /^\$(state|derived|effect|props|bindable|inspect|host)(\.\w+|\(\)\.with)?$/;

/** Lambdas are read by no tool, and keep only these. */
export const LANGUAGE_SHAPES: readonly Shape[] = [
  // `import` is no value that could be passed to a helper.
  { call: ({ start, rest }) => start === "import" && !rest, operand: all, result: true },
  // Such a call cannot fault, and minifiers know that it has no effect.
  { call: isSoundMathCall },
];

export const SHAPES: readonly Shape[] = [
  ...LANGUAGE_SHAPES,

  // Bundlers resolve these at build time.
  { call: spelt(/^import\.meta\.[^(]*$/), operand: all },
  { call: ofGlobal(/^(require|module)(\.[^(]*)?$/), operand: all, result: true },
  // Bundlers replace these reads by their text, or find a CommonJS module's imports and exports by them.
  { read: spelt(/^import\.meta(\.env)?\.[^.]+$/) },
  { read: ofGlobal(/^(process(\.env)?|module(\.exports)?|exports|require(\(\))?)\.[^.]+$/) },
  { call: definesExport },
  // A namespace that is passed as a value keeps all its exports in the bundle.
  { call: isOnNamespace, read: isOnNamespace },

  // Builds strip these, and with them what they would leak.
  { call: (callee) => CONSOLE.test(globalText(callee)) },
  // Tree shaking and polyfills.
  { call: isStandardCall, read: isStandardRead },
  {
    call: (_, { leadingComments }) =>
      leadingComments?.some(({ value }) => /[#@]__PURE__/.test(value)) ?? false,
  },

  // Jest and Vitest hoist their mocks.
  { call: ({ start }) => start === "jest" || start === "vi", result: true },

  // React's compiler, Fast Refresh and tree shaking.
  { call: spelt(new RegExp(`(^|\\.)use[A-Z0-9][^.(]*$|^React\\.${REACT}$`)) },
  // They also read the pattern that takes a state and its setter.
  { call: spelt(/(^|\.)use(State|Reducer|Transition|ActionState|Optimistic)$/), result: true },
  { call: imported(/^(react|preact(\/compat)?)$/, new RegExp(`^\\.${REACT}$`)) },

  // FormatJS evaluates the descriptor of a message. The values that fill it are repaired.
  {
    call: spelt(/(^|\.)(\$?formatMessage|\$t|defineMessages?)$/),
    operand: (node, index) => index === 0 && isObjectLiteral(node),
  },

  // A GraphQL document is compiled only if each fragment in it is a name or a member.
  {
    call: ({ start, rest }, { type }) => start + rest === "gql" && type === "TaggedTemplateExpression",
    operand: (node) => isMember(unwrap(node)),
  },

  // These are compiled by shape, arguments included.
  whole(imported(/^(styled-components|emotion|@emotion)(\/|$)/)),
  whole(imported(/[./]macro(\.c?js)?$/)),
  whole(ofGlobal(new RegExp(`^(${VUE}|definePageMeta)$`))),
  whole(imported(/^vue$/, new RegExp(`^\\.${VUE}$`))),
  { call: ofGlobal(RUNE), declaration: true },

  // Reanimated makes worklets of callbacks that have no directive.
  {
    call: imported(/^react-native-(reanimated|worklets|gesture-handler)$/),
    operand: (node) => isFunction(unwrap(node)) || isObjectLiteral(node),
  },

  // Qwik makes a module of the first argument, where the variables around it are constants.
  { call: isQwikMarker, operand: (node, index) => index === 0 && !isFunction(unwrap(node)), move: "lifted" },
  // It turns a pattern of props into reads, so that they stay reactive.
  { call: imported(QWIK, /^\.component\$$/), parameters: true },
  // It puts such a function's text into the page.
  { call: imported(QWIK, /^\.sync\$$/), move: "sent" },
];

/**
 * What a tool does with the value of a JSX attribute: evaluates it, moves the functions in it out of their call, or
 * assigns to it.
 */
export function useOfAttribute(
  element: string,
  attribute: string,
): "evaluated" | "lifted" | "assigned" | undefined {
  if (element === "FormattedMessage" && /^(id|defaultMessage|description)$/.test(attribute))
    return "evaluated";
  // Qwik evaluates it a second time, in a handler of its own making.
  if (attribute.startsWith("bind:")) return "evaluated";
  // styled-components makes a component of `css`, at the top of the file. Qwik makes a module of `onClick$`.
  if (attribute === "css" || attribute.endsWith("$")) return "lifted";
  // Solid.
  return attribute === "ref" ? "assigned" : undefined;
}

/** The move that a directive asks of another tool. */
export function moveOf({ directives }: t.BlockStatement | t.Program): Move | undefined {
  if (directives.some(({ value }) => value.value === "worklet")) return "sent";
  return directives.some(({ value }) => /^use (server$|cache($|:))/.test(value.value)) ? "lifted" : undefined;
}

/** React's compiler moves what stood in JSX braces into variables such as `t1`, and caches them in `$`. */
export function hoistedFromHole(facts: Facts, node: t.Node): t.Node[] {
  const variable = facts.variableOf(node);
  if (!variable || !/^t\d+$/.test(variable.name) || !variable.scope.lookUp("$")) return [];
  return variable.values.flatMap((value) => {
    const given = value?.type === "AssignmentExpression" ? value.right : value;
    return given && !(isMember(given) && isNamed(given.object, "$")) ? [given] : [];
  });
}

function isSoundMathCall({ start, rest, isGlobal }: Path, call: t.Node): boolean {
  const length = isGlobal && start === "Math" ? MATH_LENGTHS.get(rest.slice(1)) : undefined;
  return length !== undefined && isCall(call) && length === argumentCount(call);
}

function isStandardCall(callee: Path, _: t.Node, { isGuarded, contexts }: Surroundings): boolean {
  if (isGuarded || !callee.isGlobal) return false;
  const [name, method, further] = globalText(callee).split(".");
  // A context fits the arguments of its real methods too.
  return !further && !contexts.has(name) && (STANDARD_METHODS.get(name)?.includes(method) ?? false);
}

function isStandardRead(path: Path): boolean {
  if (!path.isGlobal) return false;
  const [name, ...keys] = globalText(path).split(".");
  if (!STANDARD_METHODS.has(name) && name !== "Math" && name !== "console") return false;
  return keys.length <= (keys[0] === "prototype" ? 2 : 1);
}

/** A name that ends in `$`: one of Qwik's own, or any other that is given a function, as a custom hook is. */
function isQwikMarker({ start, rest, variable }: Path, call: t.Node): boolean {
  if (rest || !variable || !isCall(call)) return false;
  const { origin } = variable;
  const name = origin ? origin.name : start;
  if (!name?.endsWith("$")) return false;
  const [first] = call.arguments;
  return (!!origin && QWIK.test(origin.module)) || (!!first && isFunction(unwrap(first)));
}

function isOnNamespace({ variable, rest }: Path): boolean {
  return variable?.kind === "namespace" && rest.lastIndexOf(".") === 0;
}

/** Node finds the named exports of a CommonJS module by `Object.defineProperty(exports, …)`. */
function definesExport({ rest }: Path, call: t.Node, { facts }: Surroundings): boolean {
  const target = isCall(call) && rest.endsWith(".defineProperty") && call.arguments[0];
  if (!target) return false;
  return facts.isGlobal(target, "exports") || (isMember(target) && facts.isGlobal(target.object, "module"));
}
