// The entries beside loaders and plugins that do more than turn one text into another.
const { ENVIRONMENT, ToolProject } = require("./installed");
const { placeIn, PLACES } = require("./places");

const TYPED = {
  "tsconfig.json": {
    compilerOptions: {
      strict: true,
      target: "es2022",
      module: "esnext",
      moduleResolution: "bundler",
      rootDir: "src",
      types: [],
    },
  },
  "src/shares.ts": `interface Row {
      n: number;
    }

    export function shares(rows: Row[], total: number) {
      "use robust";
      return rows.map((row) => row.n / total);
    }`,
  "src/main.ts": `import { faults } from "to-robust";
    import { shares } from "./shares";
    console.log(shares([{ n: 1 }], 0).map((share) => share.toFixed(1)).join(), ...${PLACES});`,
};
const PRINTED = `0.0 ${placeIn(TYPED, "src/shares.ts", "row.n /")}\n`;

const configFor = (bundler, entry, rest) => ({
  [`${bundler}.config.js`]: `module.exports = {
    mode: "none", target: "node", entry: "${entry}", resolve: { extensions: [".ts", ".js"] }, ${rest}
  };`,
});

test("webpack with ts-loader, which checks the types of the source as written", () => {
  const rest = `plugins: [require("to-robust/webpack")()], module: { rules: [{ test: /\\.ts$/, loader: "ts-loader" }] },
      optimization: { emitOnErrors: true },`;
  const project = new ToolProject({
    ...TYPED,
    ...configFor("webpack", "./src/main.ts", rest),
    "src/shares.ts": `${TYPED["src/shares.ts"]}\nexport const wrong: string = 1;`,
  });
  const { stdout } = project.spawn(project.bin("webpack"), ["build"], { env: ENVIRONMENT });
  expect(stdout.match(/\w+\.ts\(\d+,\d+\)/g)).toEqual(["shares.ts(9,14)"]);
  expect(project.node("dist/main.js")).toBe(PRINTED);
});

test.each(["webpack", "rspack"])("%s with vue-loader and svelte-loader", (bundler) => {
  const files = {
    "src/Share.vue": `<template><p>{{ share }}</p></template>
        <script setup>
        "use robust";
        const props = defineProps(["total"]);
        const share = 1 / props.total;
        </script>`,
    "src/Share.svelte": `<script>
          "use robust";
          let { total } = $props();
          const share = $derived(2 / total);
        </script>
        <b>{share}</b>`,
    "src/main.js": `import { render } from "svelte/server";
        import { faults } from "to-robust";
        import { createSSRApp } from "vue";
        import { renderToString } from "vue/server-renderer";
        import Svelte from "./Share.svelte";
        import Vue from "./Share.vue";
        renderToString(createSSRApp(Vue, { total: 0 })).then((html) => {
          console.log(html, /<b>.*<.b>/.exec(render(Svelte, { props: { total: 0 } }).body)[0], ...${PLACES});
        });`,
  };
  const rest = `plugins: [require("to-robust/${bundler}")(), new (require("vue-loader").VueLoaderPlugin)()],
      externals: { vue: "commonjs vue", "vue/server-renderer": "commonjs vue/server-renderer" },
      module: { rules: [
        { test: /\\.vue$/, loader: "vue-loader" },
        { test: /\\.svelte$/, loader: "svelte-loader", options: { compilerOptions: { generate: "server" } } },
      ] },`;
  const project = new ToolProject({ ...files, ...configFor(bundler, "./src/main.js", rest) });
  project.tool(bundler, "build");
  const places = [placeIn(files, "src/Share.vue", "1 /"), placeIn(files, "src/Share.svelte", "2 /")];
  expect(project.node("dist/main.js")).toBe(`<p>0</p> <b>0</b> ${places.join(" ")}\n`);
});

test("Rollup with its TypeScript plugin, which compiles a file as it loads it", () => {
  const project = new ToolProject({
    ...TYPED,
    "rollup.config.mjs": `import typescript from "@rollup/plugin-typescript";
      import robust from "to-robust/rollup";
      export default {
        input: "src/main.ts",
        external: /^to-robust/,
        output: { dir: "dist", format: "cjs" },
        plugins: [robust(), typescript()],
      };`,
  });
  project.tool("rollup", "--config");
  expect(project.node("dist/main.js")).toBe(PRINTED);
});
