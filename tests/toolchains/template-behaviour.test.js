// What view mode must leave as it was in Vue and Svelte: handlers and effects, reactivity, and hot updates.
const { open } = require("./browser");
const { ToolProject } = require("./installed");
const { placeIn, PLACES } = require("./places");

const COMPONENTS = {
  "src/Bare.vue": `<template><p id="bare-vue" :title=$attrs.user.name>{{ $attrs.user.name }} {{ \`\${{ a: 1 }.a }\` }}</p></template>`,
  "src/Bare.svelte": `<p id="bare-svelte">{$$props.user.name} 1</p>`,
  "src/Plain.vue": `<script setup>
    import { computed, reactive, ref, watch } from "vue";
    import { attempt, nameOf } from "./names";
    const props = defineProps(["user"]);
    const form = reactive({ text: "a" });
    const field = ref();
    const clicks = ref(0);
    const unshown = computed(() => props.user.name);
    const save = () => attempt("vue computed", () => unshown.value);
    watch(clicks, () => attempt("vue watcher", () => nameOf(props.user)));
    attempt("vue setup", () => nameOf(props.user));
    </script>
    <template>
      <input id="vue-field" :ref="(element) => (field = element)" v-model="form.text" />
      <button id="vue" @click="clicks++, save(), attempt('vue handler', () => user.name)">{{ nameOf(user) }} {{ form.text }} {{ clicks }} {{ field?.id }}</button>
    </template>`,
  "src/Plain.svelte": `<script>
      import { attempt, nameOf } from "./names";
      let { user } = $props();
      const form = $state({ text: "a" });
      let field = $state();
      let clicks = $state(0);
      const unshown = $derived(user.name);
      const save = () => attempt("svelte computed", () => unshown);
      $effect(() => void (clicks && attempt("svelte watcher", () => nameOf(user))));
      attempt("svelte setup", () => nameOf((() => user)()));
    </script>
    <input id="svelte-field" bind:this={field} bind:value={form.text} />
    <button id="svelte" onclick={() => (clicks++, save(), attempt("svelte handler", () => user.name))}>{nameOf(user)} {form.text} {clicks} {field?.id}</button>`,
  "src/Blocks.svelte": `<script>
      import Runs from "./Runs.svelte";
      import { nameOf } from "./names";
      let { user } = $props();
      let box = $state.raw({ n: 1 });
      const rows = [{ name: "a" }, { name: "b" }, { name: "c" }];
      const load = async () => ({ name: nameOf(user) });
    </script>
    <p id="keys">{#each rows as row (row.id)}{row.name}{/each}</p>
    {#await load() then { name }}{name}{:catch { name }}<p id="panel">{name}</p>{/await}
    {#await Promise.resolve(user) then { name = "nobody" }}<p id="then">{name}</p>{/await}
    <button id="runs" onclick={() => (box = { n: 1 })}><Runs n={box.n} /></button>`,
  "src/Runs.svelte": `<script>
      import { untrack } from "svelte";
      let { n } = $props();
      let runs = $state(0);
      $effect(() => void (n, untrack(() => runs++)));
    </script>{runs}`,
  "src/Crumb.svelte": `<script>import Crumb from "./Crumb.svelte"; let { user } = $props();</script>
    <b class="crumb">{#if user.parent !== null}<Crumb user={user.parent} />{/if}</b>`,
  "src/Written.svelte": `<script>let rows = [{ text: "a" }];</script>
    {#each rows as { text }}<input id="written-field" bind:value={text} />{/each}<p id="written">{rows[0].text}</p>`,
};

const FILES = {
  ...COMPONENTS,
  "package.json": { type: "module" },
  "node_modules/.keep": "",
  "vite.config.js": `import { svelte } from "@sveltejs/vite-plugin-svelte";
    import vue from "@vitejs/plugin-vue";
    import robust from "to-robust/vite";
    export default { plugins: [robust({ all: "view" }), vue(), svelte()] };`,
  "index.html": '<body><script type="module" src="/src/main.js"></script></body>',
  "src/names.js": `export const nameOf = (user) => user.name.trim();
    window.outcomes = {};
    export function attempt(name, block) {
      try { outcomes[name] = block(); } catch (error) { outcomes[name] = error.name; }
    }`,
  "src/main.js": `import { mount } from "svelte";
    import { faults } from "to-robust";
    import { createApp } from "vue";
    const components = import.meta.glob(["./*.{vue,svelte}", "!./Runs.svelte"], { eager: true, import: "default" });
    for (const [file, component] of Object.entries(components)) {
      const [target, props] = [document.body.appendChild(document.createElement("div")), { user: null }];
      if (file.endsWith(".vue")) createApp(component, props).mount(target);
      else mount(component, { target, props });
    }
    window.faults = faults;`,
};

let project, page, errors, textOf;
beforeAll(async () => {
  project = new ToolProject(FILES);
  ({ page, errors, textOf } = await open(
    (await project.start("vite", "--host", "127.0.0.1", "--port", "0")).url,
  ));
});

afterEach(() => expect(errors.filter((error) => !error.includes("404"))).toEqual([]));

describe.each(["vue", "svelte"])("in %s", (name) => {
  test("a component with no script is covered", async () => {
    expect(await textOf(`#bare-${name}`)).toBe("– 1");
  });

  test("bindings and refs work, and all that is not rendering is plain", async () => {
    await page.fill(`#${name}-field`, "typed");
    await page.click(`#${name}`);
    expect(await textOf(`#${name}`)).toBe(`– typed 1 ${name}-field`);
    const outcomes = await page.evaluate("outcomes");
    for (const code of ["setup", "handler", "watcher", "computed"])
      expect([code, outcomes[`${name} ${code}`]]).toEqual([code, "TypeError"]);
  });

  test("a hot update of the template takes effect, with the places of the new text", async () => {
    const file = `src/Plain.${name}`;
    const hole = name === "vue" ? "{{ user.age.toFixed() }}" : "{user.age.toFixed()}";
    const edited = {
      [file]: FILES[file].replace("</button>", `</button>\n\n<b id="new-${name}">${hole}</b>`),
    };
    await page.evaluate("window.isSamePage = true");
    project.write(edited);
    expect(await textOf(`#new-${name}`)).toBe("–");
    expect(await page.evaluate(PLACES)).toContain(placeIn(edited, file, "user.age"));
    expect(await page.evaluate("window.isSamePage")).toBe(true);
  });
});

test("Vue keeps a component's state when only its template has changed", async () => {
  expect(await textOf("#vue")).toBe("– typed 1 vue-field");
});

test.each([
  ["rows whose keys are missing are all shown", "#keys", "abc"],
  ["the loader of an {#await} is plain, so its error is shown", "#panel", "TypeError"],
  ["the pattern of an {#await} takes a missing value", "#then", "nobody"],
])("%s", async (_, selector, text) => {
  expect(await textOf(selector)).toBe(text);
});

test("a prop that only reads is not cached, so its effects run as often as they did", async () => {
  await page.click("#runs");
  expect(await textOf("#runs")).toBe("2");
});

test("a component that renders itself still ends", async () => {
  expect(await page.locator(".crumb").count()).toBe(2);
});

test("a binding still writes through the pattern of an {#each}", async () => {
  await page.fill("#written-field", "typed");
  expect(await textOf("#written")).toBe("typed");
});
