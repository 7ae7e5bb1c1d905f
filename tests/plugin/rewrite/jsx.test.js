// The shapes that JSX compilers need. tests/toolchains/jsx-*.test.js hold them against the real tools.
const robust = require("to-robust");
const { babel, compile, evaluate, MODES } = require("../../support/compile");

const SETTINGS = MODES.flatMap((all) => [{ all }, { all, wide: true }]);
const MODULE = { sourceType: "module", parserOpts: { plugins: ["jsx", "typescript"] } };

function nodesOf(code, type) {
  const found = [];
  const ast = babel.parseSync(code, { ...MODULE, configFile: false });
  babel.types.traverseFast(ast, (node) => node.type === type && found.push(node));
  return found;
}

/** What stands in the first braces of some compiled JSX. */
const inBraces = (jsx, settings) =>
  nodesOf(
    compile(`export function f(o, a, b) { return ${jsx}; }`, settings, MODULE),
    "JSXExpressionContainer",
  )[0].expression;

/** As Solid does, makes a getter of each attribute. An element is then just its props. */
const lazyJsx = ({ types: t }) => ({
  visitor: {
    JSXElement(path) {
      const getter = ({ name, value }) =>
        t.objectMethod(
          "get",
          t.identifier(name.name),
          [],
          t.blockStatement([t.returnStatement(value.expression)]),
        );
      path.replaceWith(t.objectExpression(path.node.openingElement.attributes.map(getter)));
    },
  },
});

const SCRIPT = { parserOpts: { plugins: ["jsx"], allowReturnOutsideFunction: true } };
const runLazily = (source, settings) =>
  evaluate(compile(source, settings, { ...SCRIPT, plugins: [lazyJsx] }));

const runEagerly = (source, settings) =>
  evaluate(
    compile(source, settings, {
      ...SCRIPT,
      presets: [["@babel/preset-react", { runtime: "classic", pragma: "h" }]],
    }),
    { h: (type, props, ...children) => children.join("") },
  );

describe.each(SETTINGS)("under %j", (settings) => {
  test.each(["o.a.b.c", "o.x / o.y", "a / b", "o.m().n()", "o.a?.m()", "(o.n += a)", "o.x / o.y < 1"])(
    "no comma or branch of ours tops the braces around %s",
    (expression) => {
      const tops = [
        inBraces(`<p>{${expression}}</p>`, settings),
        inBraces(`<p id={${expression}} />`, settings),
        inBraces(`<p>{(${expression}) as number}</p>`, settings).expression,
        inBraces(`<p>{a ? ${expression} : 0}</p>`, settings).consequent,
      ];
      for (const { type } of tops) expect(type).not.toMatch(/Sequence|Conditional/);
    },
  );

  test("nor does one under Vitest, where coverage may be measured", () => {
    jest.replaceProperty(process, "env", { ...process.env, VITEST: "true" });
    const source =
      "export const f = (o, a, b) => <p id={a / b}>{o.x / o.y}{a && b}{o?.a.trim()}{(a || b) as any}</p>;";
    const tops = nodesOf(compile(source, settings, MODULE), "JSXExpressionContainer");
    expect(tops).toHaveLength(5);
    for (const { expression } of tops)
      expect((expression.expression ?? expression).type).not.toBe("SequenceExpression");
  });

  test("a ref is a member just when it was written as one", () => {
    expect(inBraces("<p ref={o.els.box} />", settings)).toMatchObject({
      type: "MemberExpression",
      property: { name: "box" },
    });
    expect(inBraces("<p ref={o.els?.at(0)} />", settings).type).not.toBe("MemberExpression");
  });

  test("an expression that reads no signal is marked so, and the author's mark stays", () => {
    const comments = (jsx) => inBraces(jsx, settings).leadingComments?.map(({ value }) => value) ?? [];
    expect(comments("<p>{a / b}</p>")).toEqual(["@once"]);
    expect(comments("<p>{/*@once*/ o.x / o.y < 1}</p>")).toEqual(["@once"]);
    expect(comments("<p>{o.x / b}</p>")).toEqual([]);
    expect(comments("<p>{() => a / b}</p>")).toEqual([]);
  });

  test("an attribute that runs in the middle of another site leaves its operands alone", () => {
    const source = `return (function (k, n) {
      const pager = <Pager size={k() * 2} />;
      return [n() * pager.size, <p total={n() * pager.size} />.total];
    })(() => 5, () => 3);`;
    expect(runLazily(source, settings)).toEqual([30, 30]);
  });

  test("nor does it disturb itself, from another turn of a loop", () => {
    const source = `return (function (rows) {
      const cells = [{ sum: 0 }];
      for (const [i, { n }] of rows.entries()) cells.push(<Cell sum={rows[i].n + cells[i].sum} />);
      return cells.at(-1).sum;
    })([{ n: 1 }, { n: 20 }, { n: 300 }]);`;
    expect(runLazily(source, settings)).toBe(321);
  });

  test("braces may await and yield", async () => {
    const source = `return [
      async (o) => { for (const n of o.list) return <p>{o.x / (await n)}</p>; },
      function* (o) { return <p>{o.x / (yield)}</p>; },
    ];`;
    const [awaits, yields] = runEagerly(source, settings);
    const steps = yields({ x: 6 });
    steps.next();
    expect([await awaits({ x: 6, list: [2] }), steps.next(3).value]).toEqual(["3", "2"]);
  });
});

describe("a Global component", () => {
  const savedLines = () => robust.repairs().map(({ place }) => place.line);

  test.each([
    "function C({ a, b }) { const r = a / b; return <p>{r}{[a].map((x) => x / b)}</p>; }",
    "async function C({ a, b }) { if (!a) return null; const r = [a].map((x) => x / b); return <>{r}</>; }",
    "const C = ({ a, b }) => a / b ? <p>{a.x / b}</p> : null;",
    "const C = ({ a, b }) => <p>{a.x / b}</p>;",
  ])("returns its JSX from the top of its body: %s", (source) => {
    const code = compile(source, { all: "global" }, MODULE);
    const [component] = [
      ...nodesOf(code, "FunctionDeclaration"),
      ...nodesOf(code, "ArrowFunctionExpression"),
    ].sort((a, b) => a.start - b.start);
    const { argument } = component.body.body.find(({ type }) => type === "ReturnStatement");
    expect((argument.consequent ?? argument).type).toMatch(/^JSX/);
  });

  test("saves its fixes at whichever return, and none if it throws first", () => {
    const source = `return function (exit) { "use robust";
      const r = 1 / (exit.length - 4);
      if (exit === "null") return null;
      if (exit === "soon") return <i>{r}</i>;
      if (exit === "fail") throw new Error("mine");
      return <p>{2 / r}</p>;
    }`;
    const component = runEagerly(source);
    expect(() => component("fail")).toThrow("mine");
    expect(savedLines()).toEqual([]);
    for (const [exit, result, lines] of [
      ["null", null, [2]],
      ["soon", "0", [2]],
      ["last", "0", [2, 6]],
    ]) {
      robust.reset();
      expect([component(exit), savedLines()]).toEqual([result, lines]);
    }
  });

  test("saves the fix of JSX that runs after its call has ended", () => {
    const [props] = runLazily(`return (function (n) { "use robust"; return [<p size={1 / n} />]; })(0);`);
    expect([props.size, savedLines()]).toEqual([0, [1]]);
  });
});
