// One screen in each style of Vue and Svelte. All take a `user`, and must show the same text for it.

const INTACT = {
  name: "Wren",
  home: { city: "Leeds" },
  score: 1.5,
  bio: "<b>hi</b>",
  pets: [
    { id: 1, vet: { name: "Ito" } },
    { id: 2, vet: { name: "Ada" } },
  ],
};

/** For each state of the data, the text of each screen. */
const STATES = {
  intact: [INTACT, "Wren|LEEDS|1.5|3|2 pets|Wren of Leeds|HI|1:Ito;2:Ada;|Ito;Ada;|Leeds|Leeds!|far"],
  damaged: [
    { name: "Wren", home: null, score: null, bio: null, pets: [null, { id: 2 }] },
    "Wren|–|–|0|2 pets|Wren of –|–|:;2:;|–;–;|–|–!|near",
  ],
  empty: [{}, "|–|–|–|– pets|– of –|–|||–|–!|near"],
  "of the wrong types": [
    { name: "Wren", home: { city: 7 }, score: "2", bio: "<b>hi</b>", pets: {} },
    "Wren|7|2.0|4|– pets|Wren of 7|HI|||7|7!|near",
  ],
};

const VUE_TEMPLATE = `<template>
  <div :title="\`\${user.home.city} &amp; more\`" :class="{ far: user.home.city.length > 3 }">
    {{ user.name }}|{{ user.home.city.toUpperCase() }}|<i v-text="user.score.toFixed(1)" />|{{ user.score * 2 }}|{{ count }} pets|{{ label }}|<i v-html="bio" />|<i v-for="({ id, vet: { name } }, index) in user.pets" :key="index">{{ id }}:{{ name }};</i>|<Rows v-slot="{ row: { vet } }" :rows="user.pets">{{ vet.name }};</Rows>|{{ city }}|{{ shouted }}|<i v-if="user.score &lt; 9 &amp;&amp; user.home.city.startsWith?.('L')">far</i><i v-else>near</i>
  </div>
</template>`;

const SVELTE_TEMPLATE = (rows) => `<div title="{user.home.city} & more" class:far={user.home.city.length > 3}>
  {user.name}|{user.home.city.toUpperCase()}|{#key user.home.city}{user.score.toFixed(1)}{/key}|{user.score * 2}|{count} pets|{label}|{@html bio}|{#each user.pets as { id, vet: { name } } (id)}{id}:{name};{/each}|${rows}|{#if user}{@const town = user.home.city}{town}{/if}|{shouted}|{#if user.score < 9 && user.home.city.startsWith?.("L")}far{:else}near{/if}
</div>`;

const SCREENS = {
  "src/Setup.vue": `${VUE_TEMPLATE}
<script setup lang="ts">
"use robust view";
import { computed } from "vue";
import Rows from "./Rows.vue";
import { markup } from "./library";
import { useShout } from "./shout";
const props = defineProps<{ user: any }>();
const pets = computed(() => props.user.pets!.filter(() => true));
const count = computed<number>(() => pets.value.length);
const label = computed(() => {
  const { name, home } = props.user;
  return \`\${name} of \${home.city}\`;
});
const bio = computed(() => markup(props.user.bio));
const city = computed({ get: () => props.user.home.city as string, set() {} });
const shouted = useShout(() => props.user);
</script>`,
  "src/Options.vue": `<script>
"use robust view";
import Rows from "./Rows.vue";
import { markup } from "./library";
import { useShout } from "./shout";
export default {
  components: { Rows },
  props: ["user"],
  setup: (props) => ({ shouted: useShout(() => props.user) }),
  computed: {
    pets() { return this.user.pets.filter(() => true); },
    count() { return this.pets.length; },
    label: (vm) => vm.user.name + " of " + vm.user.home.city,
    bio: function () { return markup(this.user.bio); },
    city: { get() { return this.user.home.city; } },
  },
};
</script>
${VUE_TEMPLATE}`,
  "src/Runes.svelte": `<script lang="ts">
  "use robust view";
  import Rows from "./Rows.svelte";
  import { markup } from "./library";
  import { Shout } from "./shout.svelte";
  let { user }: { user: any } = $props();
  const pets = $derived(user.pets!.filter(() => true));
  const count = $derived(pets.length);
  const { name: given, home: { city } } = $derived(user);
  const label = $derived.by(() => {
    return \`\${given} of \${city}\`;
  });
  const bio = $derived(markup(user.bio));
  const shout = new Shout(() => user);
</script>
${SVELTE_TEMPLATE(`<Rows rows={user.pets}>{#snippet row({ vet }: any)}{vet.name};{/snippet}</Rows>`).replace("shouted", "shout.text")}`,
  "src/Legacy.svelte": `<script>
  "use robust view";
  import { derived, writable } from "svelte/store";
  import Slots from "./Slots.svelte";
  import { markup } from "./library";
  export let user;
  let label;
  const store = writable(user);
  const loud = derived(store, ($user) => \`\${$user.home.city}!\`);
  $: store.set(user);
  $: pets = user.pets.filter(() => true);
  $: count = pets.length;
  $: ({ city } = user.home);
  $: if (user) {
    const { name } = user;
    label = \`\${name} of \${city}\`;
  }
  $: bio = markup(user.bio);
</script>
${SVELTE_TEMPLATE(`<Slots rows={user.pets} let:row={{ vet }}>{vet.name};</Slots>`).replace("shouted", "$loud")}`,
};

const FILES = {
  ...SCREENS,
  "src/Rows.vue": `<script setup>defineProps(["rows"]);</script><template><slot v-for="row in rows" :row /></template>`,
  "src/Rows.svelte": `<script>"use robust view"; let { rows, row } = $props();</script>
{#each rows as each}{@render row(each)}{/each}`,
  "src/Slots.svelte": `<script>export let rows;</script>{#each rows as row}<slot {row} />{/each}`,
  "src/library.js": `export function markup(text) {
    if (typeof text !== "string") throw new Error("not text");
    return text.replace("hi", "HI");
  }`,
  "src/shout.js": `"use robust view";
    import { computed } from "vue";
    export const useShout = (user) => computed(() => \`\${user().home.city}!\`);`,
  "src/shout.svelte.js": `"use robust view";
    export class Shout {
      constructor(user) { this.user = user; }
      text = $derived(\`\${this.user().home.city}!\`);
    }`,
  "src/show.svelte.js": `import { flushSync, mount } from "svelte";
    import { faults } from "to-robust";
    import { createApp, h, nextTick, shallowRef } from "vue";
    import Legacy from "./Legacy.svelte";
    import Options from "./Options.vue";
    import Runes from "./Runes.svelte";
    import Setup from "./Setup.vue";

    const places = [0, 1, 2, 3].map(() => document.body.appendChild(document.createElement("main")));
    const forVue = shallowRef();
    let forSvelte = $state.raw();
    window.faults = faults;
    window.show = async (user) => {
      const isFirst = !forVue.value;
      forVue.value = forSvelte = user;
      if (isFirst) {
        [Setup, Options].forEach((screen, index) => {
          createApp(() => h(screen, { user: forVue.value })).mount(places[index]);
        });
        [Runes, Legacy].forEach((screen, index) => {
          mount(screen, { target: places[2 + index], props: { get user() { return forSvelte; } } });
        });
      }
      flushSync();
      await nextTick();
      return places.map((place) => place.textContent.trim());
    };`,
  "src/server.js": `import { render } from "svelte/server";
    import { createSSRApp } from "vue";
    import { renderToString } from "vue/server-renderer";
    import Legacy from "./Legacy.svelte";
    import Options from "./Options.vue";
    import Runes from "./Runes.svelte";
    import Setup from "./Setup.vue";
    const props = { user: JSON.parse(process.argv[2]) };
    const pages = await Promise.all([Setup, Options].map((screen) => renderToString(createSSRApp(screen, props))));
    console.log(JSON.stringify([...pages, ...[Runes, Legacy].map((screen) => render(screen, { props }).body)]));`,
  "package.json": { type: "module" },
  "node_modules/.keep": "",
  "index.html": '<body><script type="module" src="/src/show.svelte.js"></script></body>',
  "vite.config.js": `import { svelte } from "@sveltejs/vite-plugin-svelte";
    import vue from "@vitejs/plugin-vue";
    import robust from "to-robust/vite";
    export default { plugins: [robust(), vue(), svelte()] };`,
};

module.exports = { FILES, INTACT, SCREENS, STATES };
