const { once } = require("node:events");
const net = require("node:net");
const { setTimeout } = require("node:timers/promises");
const { open } = require("./browser");
const { ToolProject } = require("./installed");
const { placeIn, PLACES } = require("./places");

const FILES = {
  "app/pages/index.vue": `<script setup lang="ts">
    "use robust";
    import { faults } from "to-robust";
    definePageMeta({ alias: "/home" });
    const total = Number(useRoute().query.total);
    const share = 1 / total;
    const each = useEach(total);
    const places = ref("");
    onMounted(() => (places.value = ${PLACES}.join()));
    </script>
    <template><p>{{ share }} {{ each }}</p><output v-if="places">{{ places }}</output></template>`,
  "app/pages/unmarked.vue": `<script setup>
    definePageMeta({ alias: "/plain" });
    const { data } = await useAsyncData(async () => ({ buyer: null }));
    </script>
    <template><p>{{ data.buyer.name }}</p></template>`,
  "app/composables/useEach.ts": `export function useEach(total: number) { "use robust"; return 2 / total; }`,
  "server/api/share.ts": `import { watchAsync } from "to-robust/server";

    export default defineEventHandler(async (event) => {
      const { value, faults } = await watchAsync(() => {
        "use robust";
        const total: number = Number(getQuery(event).total);
        return 3 / total;
      });
      return [value, faults.length];
    });`,
  "server/plugins/faults.js": `import { onFault } from "to-robust";
    import { toError } from "to-robust/monitoring";

    export default defineNitroPlugin(() => {
      onFault((fault) => console.log("heard", toError(fault).fault.file + ":" + fault.line + ":" + fault.column));
    });`,
};

const IN_PAGE = [
  placeIn(FILES, "app/pages/index.vue", "1 /"),
  placeIn(FILES, "app/composables/useEach.ts", "2 /"),
];
const IN_ROUTE = placeIn(FILES, "server/api/share.ts", "3 /");

/** Nitro takes a port of 0 for none. */
async function freePort() {
  const probe = net.createServer();
  await once(probe.listen(0, "127.0.0.1"), "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return String(port);
}

let project, server, warnings;
beforeAll(async () => {
  project = new ToolProject(FILES, "frameworks");
  project.follow("Nuxt");
  ({ warnings } = project);
  project.variables = { HOST: "127.0.0.1", PORT: await freePort() };
  server = await project.start("node", ".output/server/index.mjs");
});

test("one listener hears the faults of pages and of server routes, at their places as written", async () => {
  expect(await server.textAt("/home?total=0")).toContain("<p>0 0</p>");
  expect(JSON.parse(await server.textAt("/api/share?total=0"))).toEqual([0, 1]);
  await server.untilPrinted(IN_ROUTE);
  expect(server.output.match(/(?<=^heard ).*/gm)).toEqual([...IN_PAGE, IN_ROUTE]);
});

test("the page is repaired in the browser too", async () => {
  const { textOf, errors } = await open(`${server.url}/?total=0`);
  expect([await textOf("output"), await textOf("p")]).toEqual([IN_PAGE.join(), "0 0"]);
  expect(errors.filter((error) => !error.includes("404"))).toEqual([]);
});

test("an unmarked page shows a placeholder", async () => {
  expect(await server.textAt("/plain")).toContain("<p>–</p>");
});

test("the build has nothing to warn of", () => {
  expect(warnings).not.toContain("to-robust: ");
});

test("the development server repairs pages and routes too", async () => {
  project.write({ ".nuxtrc": "devtools.enabled=false" });
  const dev = await project.start(
    "nuxt",
    "dev",
    "--no-fork",
    "--host",
    "127.0.0.1",
    "--port",
    await freePort(),
  );
  // It answers with a waiting page until it has built the application.
  while ((await fetch(`${dev.url}/plain`)).status === 503) await setTimeout(200);
  expect(await dev.textAt("/home?total=0")).toContain(">0 0</p>");
  expect(await dev.textAt("/plain")).toContain(">–</p>");
  expect(JSON.parse(await dev.textAt("/api/share?total=0"))).toEqual([0, 1]);
  await dev.untilPrinted(IN_ROUTE);
  expect(dev.output.match(/(?<=heard ).*/gm)).toEqual(expect.arrayContaining([...IN_PAGE, IN_ROUTE]));
});
