const { faults } = require("to-robust");
const { compile, evaluate, MODES } = require("../support/compile");

const env = (targets) => ["@babel/preset-env", { targets, modules: "commonjs" }];

function exportsOf(source, options, babelOptions, scope) {
  const exports = {};
  evaluate(compile(source, options, { sourceType: "module", ...babelOptions }), { exports, ...scope });
  return exports;
}

describe.each(MODES.filter((mode) => mode !== "ready"))("in %s mode", (all) => {
  test.each(["node 20", "ie 11"])("beside preset-env for %s", async (targets) => {
    const { Cart, load } = exportsOf(
      `export class Cart { #items = []; unit = this.#items.length / this.#items.length;
         mean({ tax } = {}, ...rest) { return [this.#items?.fitler(Boolean).length / rest.length, 2 ** tax, this.unit]; } }
       export async function load(o) { for (const k of ["n"]) o[k]++; return (await o.n) / o.none; }`,
      { all },
      { presets: [env(targets)] },
    );
    expect([new Cart().mean(), await load({})]).toEqual([[0, 1, 0], 0]);
  });

  test("beside preset-typescript", () => {
    const { Box, Flag, Space } = exportsOf(
      `import type { T } from "./types";
       export enum Flag { A = 4, B = A / 2, C }
       export namespace Space { const o: any = { n: 1 }; export const v = o.n / o.none; }
       class Base { constructor(public first: number) {} }
       export class Box<V> extends Base {
         constructor(private n: number, readonly d?: number) { super(n / d!); }
         m(o: any): unknown[];
         m(o: any) { (o.count as number) += 1; o.count!++; return [(o.trimm! as any)(), o.at<T>(0), this.first, this.n]; }
       }`,
      { all },
      { filename: "box.ts", presets: [env("node 20"), "@babel/preset-typescript"] },
    );
    const receiver = {
      trim() {
        return this.count;
      },
      at: () => "at",
    };
    expect([new Box(3).m(receiver), Flag.C, Space.v]).toEqual([[2, "at", 0, 3], 3, 0]);
  });

  test("a lowered field does not see its constructor's variables", () => {
    const { Derived } = exportsOf(
      `const x = "outer";
       export class Derived extends Object { y = x; constructor(early) { const x = " a".trim(); super(); if (early) return; this.z = x; } }`,
      { all },
      { presets: [env("safari 13")] },
    );
    expect([{ ...new Derived(true) }, { ...new Derived() }]).toEqual([
      { y: "outer" },
      { y: "outer", z: "a" },
    ]);
  });

  test("TypeScript's patterns and enum constants keep their meaning", () => {
    const { f } = exportsOf(
      `export function f() {
         let a = 1, b = 2;
         const swap = () => { [a!, { k: (b as any) }] = [b, { k: a }]; return 0; };
         const name = "y";
         enum E { A = name }
         return [a + swap(), b + swap(), Object.values(E)];
       }`,
      { all },
      { filename: "f.ts", presets: [env("node 20"), "@babel/preset-typescript"] },
    );
    expect(f()).toEqual([1, 1, ["y"]]);
  });

  test("beside preset-react", () => {
    const { Bar } = exportsOf(
      `export const Bar = ({ done, all, name }) => <b title={name.toUppercase()}>{done / all}</b>;`,
      { all },
      { presets: [env("node 20"), ["@babel/preset-react", { runtime: "classic", development: false }]] },
      { React: { createElement: (...parts) => parts } },
    );
    expect(Bar({ done: 0, all: 0, name: "a" })).toEqual(["b", { title: "A" }, 0]);
  });
});

test("a .cjs file gets require, whatever the source type", () => {
  const code = compile(`"use robust"; a / b;`, {}, { filename: "a.cjs", sourceType: "module" });
  expect(code).toContain('require("to-robust/helpers")');
});

test("a fault's file is relative to Babel's root", () => {
  const code = compile(`1 / 0`, { all: "local" }, { root: "/app", filename: "/app/src/a.js" });
  evaluate(code);
  expect(faults()).toMatchObject([{ file: "src/a.js", line: 1, column: 1 }]);
  expect(code).not.toContain("/app");
});
