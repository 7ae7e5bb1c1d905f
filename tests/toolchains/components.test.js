// Vue and Svelte under Vite: one page that holds a component of each style.
const { generatedPositionFor, TraceMap } = require("@jridgewell/trace-mapping");
const { open, serve } = require("./browser");
const { ToolProject } = require("./installed");
const { placeIn, PLACES } = require("./places");

const COMPONENTS = {
  "src/Setup.vue": `<template>
      <button id="setup" @click="count++">{{ label }} {{ count }} {{ share }} {{ once }}</button>
    </template>
    <script setup lang="ts">
    "use robust";
    import { computed, ref } from "vue";
    const { total, label = "vue" } = defineProps<{ total: number; label?: string }>();
    const count = ref<number>(0);
    const share = computed(() => count.value / total);
    const once = 7 / total;
    </script>
    <style scoped>button { color: red; }</style>`,
  "src/Options.vue": `<script>
    export default {
      props: ["total"],
      data: () => ({ count: 0 }),
      computed: { share() { "use robust"; return this.count / this.total; } },
    };
    </script>
    <template><button id="options" @click="count++">options {{ count }} {{ share }}</button></template>`,
  "src/Both.vue": `<script lang="ts">
    export function invert(n: number) { "use robust"; return 1 / n; }
    </script>
    <script setup lang="ts">
    import { ref } from "vue";
    const props = withDefaults(defineProps<{ total?: number }>(), { total: 1 });
    const count = ref(0);
    function half() { "use robust local"; return 2 / props.total; }
    </script>
    <template><button id="both" @click="count++">both {{ count }} {{ invert(total) }} {{ half() }}</button></template>`,
  "src/Runes.svelte": `<script lang="ts">
      "use robust";
      import { Tally } from "./tally.svelte";
      let { total }: { total: number } = $props();
      let count = $state(0);
      const tally = new Tally();
      const share = $derived(count / total);
      $inspect(count * total);
      function add() { count += 1; tally.clicks.n++; }
    </script>
    <button id="runes" onclick={add}>runes {count} {share} {tally.clicks.n} {tally.each}</button>`,
  "src/tally.svelte.ts": `"use robust";
    export class Tally {
      parts: number[] = $state([]);
      clicks = $state({ n: 0 });
      each = $derived(this.clicks.n / this.parts.length);
    }`,
  "src/Legacy.svelte": `<script>
      "use robust";
      import { writable } from "svelte/store";
      export let total;
      let state = { count: 0 };
      let nested = { inner: { n: 0 } };
      const deep = writable({ inner: { n: 0 } });
      const store = writable({ n: 0 });
      $: share = state.count / total;
      $: twice = [state.count].map((n) => n * 2).join();
      function add() { state.count += 1; $store.n++; nested.inner.n = 1 / total + 3; $deep.inner.n = 4; }
    </script>
    <button id="legacy" on:click={add}>legacy {state.count} {share} {twice} {$store.n} {nested.inner.n} {$deep.inner.n}</button>`,
};

const FILES = {
  ...COMPONENTS,
  "package.json": { type: "module" },
  "node_modules/.keep": "",
  "vite.config.js": `import { svelte } from "@sveltejs/vite-plugin-svelte";
    import vue from "@vitejs/plugin-vue";
    import robust from "to-robust/vite";
    export default { plugins: [robust(), vue(), svelte()] };`,
  "index.html": '<body><script type="module" src="/src/main.js"></script></body>',
  "src/main.js": `import { mount } from "svelte";
    import { faults } from "to-robust";
    import { createApp } from "vue";
    import Both from "./Both.vue";
    import Legacy from "./Legacy.svelte";
    import Options from "./Options.vue";
    import Runes from "./Runes.svelte";
    import Setup from "./Setup.vue";
    const slot = () => document.body.appendChild(document.createElement("div"));
    // Twice, since all instances of a component must share its sites.
    for (const props of [{ total: 0 }, { total: 0 }]) {
      for (const component of [Setup, Options, Both]) createApp(component, props).mount(slot());
      for (const component of [Runes, Legacy]) mount(component, { target: slot(), props });
    }
    window.places = () => ${PLACES};`,
};

const FAULTS = [
  ["src/Setup.vue", "count.value /"],
  ["src/Setup.vue", "7 /"],
  ["src/Options.vue", "this.count /"],
  ["src/Both.vue", "1 / n"],
  ["src/Both.vue", "2 / props"],
  ["src/Runes.svelte", "count / total"],
  ["src/tally.svelte.ts", "this.clicks.n /"],
  ["src/Legacy.svelte", "state.count /"],
  ["src/Legacy.svelte", "1 / total"],
].map(([file, text]) => placeIn(FILES, file, text));

const SERVERS = {
  "a build"(project) {
    project.tool("vite", "build");
    return serve(project.path("dist"));
  },
  "a wide build"(project) {
    project.write({
      "vite.config.js": FILES["vite.config.js"].replace("robust()", "robust({ wide: true })"),
    });
    return SERVERS["a build"](project);
  },
  "the dev server": async (project) =>
    (await project.start("vite", "--host", "127.0.0.1", "--port", "0")).url,
};

describe.each(Object.entries(SERVERS))("in %s", (_, start) => {
  let shown;
  beforeAll(async () => {
    shown = await open(await start(new ToolProject(FILES)));
  });

  test.each([
    ["setup", "vue 0 0 0", "vue 1 0 0"],
    ["options", "options 0 0", "options 1 0"],
    ["both", "both 0 0 0", "both 1 0 0"],
    ["runes", "runes 0 0 0 0", "runes 1 0 1 0"],
    ["legacy", "legacy 0 0 0 0 0 0", "legacy 1 0 2 1 3 4"],
  ])("the component %s is repaired, and still reacts", async (id, before, after) => {
    expect(await shown.textOf(`#${id}`)).toBe(before);
    await shown.page.click(`#${id}`);
    expect(await shown.textOf(`#${id}`)).toBe(after);
  });

  test("each fault is recorded once, at its place in the component", async () => {
    expect((await shown.page.evaluate("places()")).sort()).toEqual(FAULTS.toSorted());
    expect(shown.errors.filter((error) => !error.includes("404"))).toEqual([]);
  });
});

test("components are repaired on a server too", () => {
  const project = new ToolProject({
    ...FILES,
    "src/server.js": `import { render } from "svelte/server";
      import { createSSRApp } from "vue";
      import { renderToString } from "vue/server-renderer";
      import Legacy from "./Legacy.svelte";
      import Runes from "./Runes.svelte";
      import Setup from "./Setup.vue";
      const props = { total: 0 };
      console.log(await renderToString(createSSRApp(Setup, props)));
      for (const component of [Runes, Legacy]) console.log(render(component, { props }).body);`,
  });
  project.tool("vite", "build", "--ssr", "src/server.js");
  const text = project.node("dist/server.js").replace(/<.*?>/g, "");
  expect(text).toBe("vue 0 0 0\nrunes 0 0 0 0\nlegacy 0 0 0 0 0 0\n");
});

test("a build's source map leads to the places in a Svelte component", () => {
  const project = new ToolProject({
    ...FILES,
    "src/server.js": `export { default } from "./Legacy.svelte";`,
  });
  project.tool("vite", "build", "--ssr", "src/server.js", "--sourcemap");
  const map = new TraceMap(project.read("dist/server.js.map"));
  for (const text of ["writable({ n", "writable({ inner", "twice}"]) {
    const [, line, column] = placeIn(FILES, "src/Legacy.svelte", text).split(":").map(Number);
    const built = generatedPositionFor(map, { source: "../src/Legacy.svelte", line, column: column - 1 });
    const code = project.read("dist/server.js").split("\n")[built.line - 1];
    expect(code?.slice(built.column)).toMatch(new RegExp(`^"?${/\w+/.exec(text)[0]}`));
  }
});

test("fix leaves a component as it is", () => {
  const project = new ToolProject({
    ...FILES,
    "src/server.js": `import { repairs } from "to-robust";
      import { invert } from "./Both.vue";
      invert(0);
      console.log(JSON.stringify(repairs()));`,
  });
  project.tool("vite", "build", "--ssr", "src/server.js");
  project.write({ "repairs.json": project.node("dist/server.js") });
  const { stderr } = project.spawn(project.bin("to-robust"), ["fix", "--write", "repairs.json"]);
  expect(stderr).toContain("refused src/Both.vue");
  expect(project.read("src/Both.vue")).toBe(FILES["src/Both.vue"]);
});
