// A component in view mode has the coverage that it has unmarked, its template included.
const path = require("node:path");
const { ToolProject } = require("./installed");

const COMPONENTS = {
  vue: (directive) => `<script setup>${directive}
    import { computed } from "vue";
    const props = defineProps(["user"]);
    const count = computed(() => props.user.pets.length);
    const label = computed(() => {
      if (count.value > 5) return "many";
      return props.user.name.trim();
    });
    </script>
    <template>
      <p :title="user.name">{{ label }} {{ user.home.city }}</p>
      <i v-for="pet in user.pets" :key="pet.id">{{ pet.age > 1 ? pet.age.toFixed(1) : "young" }}</i>
      <b v-if="user.vet">{{ user.vet.name.trim() }}</b>
    </template>`,
  svelte: (directive) => `<script>${directive}
      const { user } = $props();
      const count = $derived(user.pets.length);
      const label = $derived.by(() => {
        if (count > 5) return "many";
        return user.name.trim();
      });
    </script>
    <p title={user.name}>{label} {user.home.city}</p>
    {#each user.pets as pet (pet.id)}<i>{pet.age > 1 ? pet.age.toFixed(1) : "young"}</i>{/each}
    {#if user.vet}<b>{user.vet.name.trim()}</b>{/if}`,
};

const TEST = `import { render } from "svelte/server";
  import { faults } from "to-robust";
  import { createSSRApp } from "vue";
  import { renderToString } from "vue/server-renderer";
  const components = import.meta.glob("./*.{vue,svelte}", { eager: true, import: "default" });
  test.each(Object.entries(components))("%s", async (file, component) => {
    const props = { user: { name: "Wren", home: file.includes("view") ? null : {}, pets: [{ id: 1, age: 2 }] } };
    await (file.endsWith(".vue") ? renderToString(createSSRApp(component, props)) : render(component, { props }).body);
    expect(faults().some((fault) => file.endsWith(fault.file))).toBe(file.includes("view"));
  });`;

/** Each thing that is counted, with its line and whether it ran. */
const listed = (map, hits) =>
  Object.entries(map)
    .map(([id, entry]) => `line ${(entry.loc ?? entry).start.line}: ${[hits[id]].flat().map(Boolean)}`)
    .sort();

test.each(["v8", "istanbul"])("under Vitest with %s", (provider) => {
  const files = {
    "components.test.js": TEST,
    "vitest.config.mjs": `import robust from "to-robust/vite";
      import vue from "@vitejs/plugin-vue";
      import { svelte } from "@sveltejs/vite-plugin-svelte";
      export default { plugins: [robust(), vue(), svelte()], test: { globals: true, coverage: { provider: "${provider}" } } };`,
  };
  for (const [extension, component] of Object.entries(COMPONENTS)) {
    files[`plain.${extension}`] = component("");
    files[`view.${extension}`] = component(`"use robust view";`);
  }
  const project = new ToolProject(files);
  project.tool("vitest", "run", "--coverage");
  const reports = Object.fromEntries(
    Object.entries(JSON.parse(project.read("coverage/coverage-final.json"))).map(([file, report]) => [
      path.basename(file),
      {
        statements: listed(report.statementMap, report.s),
        functions: listed(report.fnMap, report.f),
        branches: listed(report.branchMap, report.b),
      },
    ]),
  );
  expect(reports["plain.vue"].statements).toContain("line 6: false");
  expect([reports["view.vue"], reports["view.svelte"]]).toEqual([
    reports["plain.vue"],
    reports["plain.svelte"],
  ]);
});
