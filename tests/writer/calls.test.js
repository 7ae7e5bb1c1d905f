const robust = require("to-robust");
const { fixedBody, fixRound, inFunction } = require("../support/writer");

const ops = robust.context({ add: (a, b) => a + b, neg: (a) => -a, one: () => 1, log: (a) => Math.log(a) });
const scope = { ops, share: (a, b) => a / b };

test.each([
  ["return ops.neg(a, b.p, 2 * a);", "return ops.neg(a);"],
  ["return ops.one(a,);", "return ops.one();"],
  ["return ops.add();", "return ops.add(0, 0);"],
  ["return ops.add(1, a, see(2), 3);", "return ops.add(1, keepFirst(a, see(2), 3));"],
  ["return ops.one(see(a));", "return ops.one(...fitArguments([see(a)], 0, 0, 0));"],
  ["return ops.add(...[a]);", "return ops.add(...fitArguments([...[a]], 2, 2, 0));"],
  ["return ops[c](a, a);", 'return ops[c === "ad" ? "add" : c](a, a);'],
  ["return ops[see(c)](a, a);", 'return ops[respell(see(c), "ad", "add")](a, a);'],
  ["return ops.lg();", "return finiteOrZero(ops.log.bind(ops), 0);"],
  ["const { ad } = b; return ops.ad(a / 0);", "const { ad } = b; return ops.add(0, 0);"],
])("%j is fixed", (body, expected) => {
  expect(fixedBody(body, [[1, {}, "ad"]], { scope })).toBe(expected);
});

test.each([
  "const old = { fitler() {} };",
  "const old = { 'fitler': 1 };",
  "class Old { fitler = () => {}; }",
  "class Old { static fitler() {} }",
  "f.prototype.fitler = () => {};",
  "Object.defineProperty(f, 'fitler', {});",
  "interface Old { fitler(): void }",
])("a rename is left out beside %j", (definition) => {
  const source = inFunction("return a.fitler(Boolean);") + definition;
  expect(fixRound(source, [[[1]]], { isTypeScript: true })).toMatchObject({
    text: source,
    reasons: [expect.stringContaining("the source itself defines fitler")],
  });
});

describe("under rerun", () => {
  const options = { scope, plugin: { all: "rerun" } };
  const prefer = (strategy) => robust.configure({ strategies: [...robust.defaultStrategies, strategy] });

  test("a call is guarded against a BigInt division alone", () => {
    const round = fixRound(
      inFunction("return share(a, b);"),
      [
        [1n, 0n],
        [1n, 1],
      ],
      options,
    );
    expect(round.text).toContain("return unlessDividedByZero(() => share(a, b), 0n);");
    expect(round.plain()).toMatchObject([{ result: 0n }, { error: "TypeError" }]);
  });

  test("a skip is a try, laid out as the file is", () => {
    prefer(robust.skipStatement());
    expect(
      fixedBody(
        "const x = JSON.parse(a);\n  JSON.parse(\n    a,\n  );\n  return x;",
        [["{"], ["1"]],
        options,
      ),
    ).toBe(
      "const x = attempt(() => JSON.parse(a), undefined);\n  try {\n    JSON.parse(\n      a,\n    );\n  } catch {}\n  return x;",
    );
  });

  test("an early return keeps the variables of its statement in scope", () => {
    prefer(robust.returnEarly({ value: -1 }));
    expect(fixedBody("const { x } = JSON.parse(a);\n  return x;", [["{"], ['{"x":1}']], options)).toBe(
      "let x;\n  try {\n    ({ x } = JSON.parse(a));\n  } catch {\n    return -1;\n  }\n  return x;",
    );
  });
});
