// Tools that read the text that we print.
const esbuild = require("esbuild");
const { compile, load, SETTINGS } = require("./readers-support");

async function bundle(code, entry) {
  const files = { code, entry };
  const build = await load("rollup").rollup({
    input: "entry",
    external: (id) => !(id in files),
    treeshake: { moduleSideEffects: "no-external" },
    onwarn() {},
    plugins: [{ resolveId: (id) => id, load: (id) => files[id] }],
  });
  return (await build.generate({})).output[0].code;
}

describe.each(SETTINGS)("under %j", (settings) => {
  test("terser drops calls of console, and those that `keep` names", async () => {
    const source = `export function signIn(user, level) {
      console.log("secret", user.secret.trim());
      console[level]("secret");
      log.debug("secret");
      return user.list.map((each) => console.warn(each.secret / 2));
    }`;
    const code = compile(source, { ...settings, keep: ["log.debug"] });
    const minify = async (compress) => (await load("terser").minify(code, { module: true, compress })).code;
    expect((await minify({})).match(/secret/g)).toHaveLength(5);
    expect(await minify({ drop_console: true, pure_funcs: ["log.debug"] })).not.toContain("secret");
  });

  test("Rollup shakes out what is not used", async () => {
    const source = `import React, { createContext } from "react";
      export const Row = React.memo(function Row({ a, b }) { return ["unused", a / b]; });
      export const Field = React.memo(React.forwardRef((props) => props.get("unused")));
      export const Theme = createContext("unused");
      export const SIZES = Object.freeze({ unused: Symbol.for("unused"), most: Number.MAX_SAFE_INTEGER });
      export const made = /*#__PURE__*/ React.Children.toArray("unused");
      export const used = "wanted";`;
    const code = compile(source, settings, { presets: [load("@babel/preset-react")] });
    expect((await bundle(code, `export { used } from "code";`)).match(/wanted|unused|import/g)).toEqual([
      "wanted",
    ]);
  });

  test("esbuild replaces reads of the environment, and drops the branch that they rule out", () => {
    const source = `export function show(o) {
      if (process.env.NODE_ENV !== "production") o.log("development");
      if (import.meta.env.DEV) o.log("development");
      const { length } = process.env.NAME;
      return [process.env.NAME.trim(), import.meta.env.NAME.length, process.env["NAME"], \`\${process.env.NAME}\`];
    }`;
    const define = {
      "process.env.NODE_ENV": `"production"`,
      "process.env.NAME": `"name"`,
      "import.meta.env.DEV": "false",
      "import.meta.env.NAME": `"name"`,
    };
    const { code } = esbuild.transformSync(compile(source, settings), { define, minifySyntax: true });
    expect(code).not.toMatch(/development|\benv\b|process/);
  });

  test("Vue compiles its macros", () => {
    const { compileScript, parse } = load("@vue/compiler-sfc");
    const script = `import { LIMITS } from "./limits";
      const { size = LIMITS.most / 2, label } = defineProps({ size: Number, label: { default: () => LIMITS.name() } });
      const emit = defineEmits(["change"]);
      const [model, modifiers] = defineModel({ default: LIMITS.most / 2 });
      defineOptions({ name: LIMITS.name() });
      defineExpose({ half: () => size / 2 });
      const share = (of) => emit("change", size / of);`;
    const optionsOf = (text) => {
      const { descriptor } = parse(
        `<script setup>${text.replace(/^export const ratio/m, "const ratio")}</script>`,
      );
      const { content } = compileScript(descriptor, { id: "a" });
      expect(content).not.toMatch(/\bdefine(?!Property)/);
      expect(content).toContain("__props.size");
      return /export default.*?setup\(/s.exec(content)[0].replace(/\s/g, "");
    };
    expect(optionsOf(compile(script, settings))).toBe(optionsOf(script));
  });

  test("Svelte compiles its runes", () => {
    const script = `let { total, parts = 1, value = $bindable(total / 2) } = $props();
      let list = $state.raw([total / parts]);
      const share = $derived(total / parts), { length } = $derived.by(() => list.slice());
      $effect(() => { value = list.at(0) + share + length; });
      $inspect(share).with(console.log);
      function counter(from) { let n = $state(from / 2); $effect(() => n++); }
      class Counter { n = $state(total.n / 2); constructor() { this.half = $derived(this.n / 2); } }`;
    const { js } = load("svelte/compiler").compile(`<script>${compile(script, settings)}</script>`, {
      runes: true,
    });
    expect(js.code).not.toMatch(/\$(props|state|derived|effect|bindable|inspect)\b(?<!\$\$props)/);
    expect(js.code).toContain("$.derived(");
  });
});
