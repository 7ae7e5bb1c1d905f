const robust = require("to-robust");
const { lambda } = require("to-robust/lambda");
const { babel, build, compile, evaluate, MODES } = require("../../support/compile");

const IMPORTS = `
  import * as ns from "ns";
  import R, { memo as remember } from "react";
  import styled, { css } from "styled-components";
  import * as emotion from "@emotion/css";
  import macro from "some/macro";
  import other from "macrobiotics";
  import { useDerivedValue, withTiming } from "react-native-reanimated";
  const { keyframes: frames } = require("@emotion/react"), tw = require("twin.macro").default;`;

const MODULE = { sourceType: "module", parserOpts: { plugins: ["jsx"] } };

/** Whether the compiled function still holds `part` of the expression as it is written. */
function stays(expression, options, part = expression) {
  const printed = compile(`x = ${part}`, null, MODULE).slice("x = ".length, -1);
  const code = compile(`${IMPORTS} export function f(o, a, b) { x = ${expression}; }`, options, MODULE);
  const flat = (text) => text.replace(/\s+/g, " ");
  return flat(code.slice(code.indexOf("export function"))).includes(flat(printed));
}

describe.each(MODES)("in %s mode", (all) => {
  test.each([
    "console.log(a)",
    "console[a](b)",
    "console?.warn(a)",
    "console.error.apply(console, a)",
    "window.console.info(a)",
    "Math.pow(a, 2)",
    "Math.f16round(a)",
    "o.intl.formatMessage({ id: a + b })",
    "formatMessage({ id: a + b })",
    "this.$t({ id: a })",
    "defineMessages({ a: { id: a + b } })",
    "<FormattedMessage id={a + b} />",
    "React.memo(a)",
    "R.forwardRef(a)",
    "remember(a)",
    "styled.div`${a / b}${(p) => p.m()}`",
    "styled(o).attrs({ n: a / b }).withConfig(o.m())`${a / b}`",
    "css({ n: a / b })",
    "emotion.css({ n: a / b })",
    "frames`${a / b}`",
    "tw.div(a / b)",
    "macro.a[a + b].useIt(a / b)",
    "withDefaults(defineProps(), { n: () => a / b })",
    "(() => { const { n = a / b } = defineProps(); })",
    "$derived.by(a)",
    "useDerivedValue(() => a / b)",
  ])("%s stays", (expression) => expect(stays(expression, { all })).toBe(true));

  test.each([
    "console.lgo(a)",
    "o.console.log(a)",
    "JSON.strinigfy(a)",
    "Object.keys.length.toFixed()",
    "Math.pow(a)",
    "o.memo(a)",
    "other.m(a)",
    "((console) => console.log(a))",
    "((JSON) => JSON.parse(a))",
    "((styled) => styled.div(a))",
    "((defineProps) => defineProps(a / b))",
  ])("%s is rewritten", (expression) => expect(stays(expression, { all })).toBe(false));

  test.each([
    ["console.log(a / b)", "console.log(a / b)"],
    ["o.formatMessage({ id: 'a' }, { n: a / b })", "{ n: a / b }"],
    ["withTiming(a / b)", "withTiming(a / b)"],
    ["Object.keys(o).fitler(a)", "Object.keys(o).fitler(a)"],
    ["o.get().formatMessage(a)", "o.get()"],
  ])("the rest of %s is still repaired", (expression, part) => {
    expect(stays(expression, { all }, part)).toBe(false);
  });

  test.each(["JSON.parse(a)", "Object.groupBy(a, b)", "globalThis.Promise.try(a)", "Uint8Array.from(a)"])(
    "%s stays unless it is guarded",
    (expression) => expect(stays(expression, { all })).toBe(all !== "rerun"),
  );
});

test.each([
  ["(() => { const { m } = vi.hoisted(a); })", true],
  ["(() => { const [n, setN] = R.useState(a); })", true],
  ["(() => { const { data } = useQuery(a); })", false],
  ["gql`${o.fragments.row}`", true],
  ["html`${o.fragments.row}`", false],
  ["process.env.NAME", true],
  ["import.meta.env.NAME", true],
  ["process.env.NAME.length", false],
])("in wide code, %s stays: %s", (expression, expected) => {
  expect(stays(expression, { all: "local", wide: true })).toBe(expected);
});

test("a rune stays the whole value of its field or declaration, and its argument is repaired", () => {
  const source = `class A { n = $state(o.n / o.by); }
    function f() { "use robust rerun"; let m = $state(1); return new A().n + m; } return f();`;
  const code = compile(source, { all: "local" });
  expect(code.match(/\b[nm] = \$state\(/g)).toHaveLength(2);
  expect(evaluate(code, { o: { n: 1, by: 0 }, $state: (value) => value })).toBe(1);
});

test.each([
  ["Object.keys(o.none)", []],
  ["Math.sqrt(o.less)", 0],
  ["$state(...o.none)", undefined],
  ["$state.raw(o.none.length)", 0],
])("in wide code, a field that is %s is repaired", (value, expected) => {
  const code = compile(`class A { n = ${value}; } return new A().n;`, { all: "local", wide: true });
  const $state = Object.assign((given) => given, { raw: (given) => given });
  expect(evaluate(code, { o: { less: -1 }, $state })).toEqual(expected);
});

describe("the keep option", () => {
  const keep = ["log.debug", "*.t", "look.*", "a.*.z", "$say", "this.#log.*"];

  test.each([
    ["log.debug(1)", true],
    ["log['debug'](1)", true],
    ["log?.debug(1)", true],
    ["log.info(1)", false],
    ["o.log.debug(1)", false],
    ["log.debug.more(1)", false],
    ["log().debug(1)", false],
    ["o.t(1)", true],
    ["this.props.t(1)", true],
    ["useText().t(1)", true],
    ["t(1)", false],
    ["o.at(1)", false],
    ["o['a.t'](1)", false],
    ["look.a(1)", true],
    ["look.a.b(1)", true],
    ["look[a](1)", true],
    ["look.a(1).b(2)", false],
    ["look.a(a / b)", false],
    ["a.b.c.z(1)", true],
    ["a.z(1)", false],
    ["$say(1)", true],
  ])("%s stays: %s", (expression, expected) => {
    expect(stays(expression, { all: "rerun", keep })).toBe(expected);
  });

  test.each([
    ["log", /"keep" must be a list of callees .* not "log"/],
    [["log.debug", "log..info"], /"keep" must be .* not "log\.\.info"/],
    [["log.*bug"], /not "log\.\*bug"/],
    [["log.debug()"], /not "log\.debug\(\)"/],
    [[""], /not ""/],
    [[1], /not 1/],
    [[undefined], /"keep" must be/],
    [[/log/], /"keep" must be/],
    [null, /not null/],
  ])("%j is an error", (value, message) => expect(() => compile("", { keep: value })).toThrow(message));
});

describe("a global that is a context still has its arguments fitted", () => {
  test.each([
    "robust.protect(f, { contexts: [Object] })",
    "(() => { const contexts = [...[Object]]; return robust.protect(f, { contexts }); })()",
  ])("%s", (use) => {
    const source = `const f = () => { "use robust local"; return Object.is(0); }; return ${use};`;
    expect(evaluate(compile(source), { robust })).toBe(true);
  });

  test.each(["robust.context(JSON)", "declare(JSON)"])("%s", (use) => {
    const source = `const { context: declare } = require("to-robust"); ${use}; JSON.parse(a); Object.keys(a);`;
    const code = compile(source, { all: "local" });
    expect([code.includes("JSON.parse(a)"), code.includes("Object.keys(a)")]).toEqual([false, true]);
  });

  test("in a lambda", () => {
    expect(lambda([], "Object.is(0)", { contexts: { O: Object } })()).toBe(true);
  });
});

test("no tool reads a lambda, so it keeps all its repairs", () => {
  const ops = { formatMessages: () => 1 };
  const body = `[ops.formatMessage(), (() => { "worklet"; return 1 / x; })()]`;
  expect(lambda(["x"], body, { contexts: { ops } })(0)).toEqual([1, 0]);
});

describe.each(["use server", "use cache", "use cache: remote"])('a function marked "%s"', (directive) => {
  test.each(["local", "global", "rerun"])("can be lifted out of a %s call", async (mode) => {
    const source = `function page(o) { "use robust ${mode}"; const n = o.m() / o.n;
      return async function act(p, q = p.a / p.b) { "${directive}"; return [p.list.map((x) => x / p.b), q]; }; }`;
    const code = compile(source);
    let lifted;
    babel.types.traverseFast(babel.parseSync(code, { configFile: false }), (node) => {
      if (node.id?.name === "act") lifted = node;
    });
    expect(lifted.body.directives.map(({ value }) => value.value)).toEqual([directive]);
    const act = evaluate(`${code}; return ${code.slice(lifted.start, lifted.end)}`);
    expect(await act({ list: [1], a: 1, b: 0 })).toEqual([[0], 0]);
  });

  test("does not inherit running again", async () => {
    robust.configure({ strategies: [robust.returnEarly({ value: 1 })] });
    const page = build(`() => { "use robust rerun"; return async () => { "${directive}"; throw "no"; }; }`);
    await expect(page()()).rejects.toBe("no");
  });
});

describe("a worklet", () => {
  const worklet = `function half(a, b = a / 2) { "worklet"; return [a].map((x) => x.m() / b); }`;

  test.each(MODES)("inherits no %s mode", (all) => {
    expect(compile(`() => { ${worklet} }`, { all })).toBe(compile(`() => { ${worklet} }`, null));
    expect(compile(`"worklet"; () => a / b`, { all })).toBe(compile(`"worklet"; () => a / b`, null));
  });

  test("may have a mode of its own", () => {
    expect(build(`(a) => { "worklet"; "use robust"; return 1 / a; }`)(0)).toBe(0);
  });
});
