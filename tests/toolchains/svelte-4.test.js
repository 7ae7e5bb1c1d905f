// Svelte 4 spells out a missing value, and throws for a missing list, where Svelte 5 does neither.
const { ToolProject } = require("./installed");
const { FILES, STATES } = require("./templates-app");

test("a template in view mode shows no undefined, and takes a missing list", () => {
  const project = new ToolProject(
    {
      ...FILES,
      "vite.config.js": `import { svelte } from "@sveltejs/vite-plugin-svelte";
        import robust from "to-robust/vite";
        export default { plugins: [robust({ all: "view" }), svelte()] };`,
      "src/server.js": `import Legacy from "./Legacy.svelte";
        console.log(Legacy.render({ user: JSON.parse(process.argv[2]) }).html.replace(/<.*?>/g, "").trim());`,
    },
    "svelte-4",
  );
  project.tool("vite", "build", "--ssr", "src/server.js");
  const textFor = (user) => project.node("dist/server.js", JSON.stringify(user)).trim();
  expect(textFor(STATES.intact[0])).toBe(STATES.intact[1]);
  expect(textFor({})).toBe(`–${STATES.empty[1]}`);
});
