const { filesIn } = require("../support/docs");
const { open, serve } = require("./browser");
const { RECIPES, ToolProject } = require("./installed");
const { placeIn, PLACES } = require("./places");

const FILES = {
  "package.json": { type: "module" },
  "vite.config.mjs": `import react from "@vitejs/plugin-react";
    import robust from "to-robust/vite";
    export default { plugins: [react(), robust()] };`,
  "index.html": `<div id="app"></div>
    <script type="module" src="/src/main.tsx"></script>
    <script type="module">
      "use robust";
      import { faults } from "to-robust";
      window.inPage = () => [3 / scrollY, ${PLACES}.at(-1)];
    </script>`,
  "src/card.tsx": `import { useState } from "react";
    import { faults } from "to-robust";

    interface Props {
      sizes: number[];
    }

    export function Card({ sizes }: Props) {
      "use robust";
      const [clicks, setClicks] = useState(0);
      const shares = sizes.map((size) => 100 / size);
      const each = clicks / sizes[0];
      return (
        <button id={"after-" + clicks} onClick={() => setClicks(clicks + 1)}>
          {["first", clicks, shares, each, ...${PLACES}].join(" ")}
        </button>
      );
    }`,
  "src/worker.ts": `const invert = (n: number) => { "use robust"; return 1 / n; };
    onmessage = ({ data }) => postMessage(invert(data));`,
  "src/main.tsx": `import { createRoot } from "react-dom/client";
    import { Card } from "./card";
    import text from "./worker.ts?raw";
    createRoot(document.getElementById("app")!).render(<Card sizes={[0]} />);
    Object.assign(window, { Card, text });
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }) => document.body.insertAdjacentHTML("beforeend", "<output>" + data);
    worker.postMessage(0);`,
  "src/server.tsx": `import { renderToString } from "react-dom/server";
    import { Card } from "./card";
    export const html = renderToString(<Card sizes={[0]} />);`,
};

const FAULTS = ["100 / size", "clicks / sizes"].map((text) => placeIn(FILES, "src/card.tsx", text));
const SHOWN = `first 0 0 0 ${FAULTS.join(" ")}`;
const IN_PAGE = [0, placeIn(FILES, "index.html", "3 /")];

test("the dev server repairs, and Fast Refresh keeps a marked component's state", async () => {
  // With a node_modules of its own, it shares Vite's cache with no other test.
  const project = new ToolProject({ ...FILES, "node_modules/.keep": "" });
  const server = await project.start("vite", "--host", "127.0.0.1", "--port", "0");
  const { page, textOf, errors } = await open(server.url);
  expect([await textOf("button"), await textOf("output")]).toEqual([SHOWN, "0"]);

  await page.click("button");
  await page.waitForSelector("#after-1");
  project.write({ "src/card.tsx": FILES["src/card.tsx"].replace("first", "second") });
  expect(await textOf("button:has-text('second')")).toMatch(/^second 1 0 0 /);
  expect(await page.evaluate("inPage()")).toEqual(IN_PAGE);
  expect(errors.filter((error) => !error.includes("404"))).toEqual([]);
  expect(server.output).not.toMatch(/reload/);
});

test("SSR repairs, in development and in a build", () => {
  const project = new ToolProject({
    ...FILES,
    "develop.js": `import { createServer } from "vite";
      const server = await createServer({
        server: { middlewareMode: true, ws: false, watch: null }, logLevel: "error",
      });
      console.log((await server.ssrLoadModule("/src/server.tsx")).html);
      await server.close();`,
    "serve.js": `import { html } from "./dist/server.js"; console.log(html);`,
  });
  expect(project.node("develop.js")).toContain(`>${SHOWN}<`);
  project.tool("vite", "build", "--ssr", "src/server.tsx");
  expect(project.node("serve.js")).toContain(`>${SHOWN}<`);
});

test("Vitest repairs, in a marked test file with a mock too", () => {
  const project = new ToolProject({
    ...FILES,
    ...filesIn(RECIPES, "Vite"),
    "src/rate.ts": "export const rate = (n: number) => n;",
    "card.test.ts": `"use robust local";
      import { expect, test, vi } from "vitest";
      import { rate } from "./src/rate";
      import { html } from "./src/server";
      vi.mock("./src/rate", () => ({ rate: (n: number) => 1 / n }));
      test("card", () => expect(html).toContain(">${SHOWN}<"));
      test("mock", () => expect([rate(0), rate(2)]).toEqual([0, 0.5]));`,
  });
  expect(project.tool("vitest", "run")).toMatch(/Tests +2 passed/);
});

describe("a build beside React Compiler", () => {
  let shown;
  beforeAll(async () => {
    const project = new ToolProject(FILES);
    project.follow("React Compiler");
    shown = await open(await serve(project.path("dist")));
  });

  test("repairs a marked component and its callbacks, at the places as written", async () => {
    expect([await shown.textOf("button"), shown.errors]).toEqual([SHOWN, []]);
  });

  test("has that component memoised", async () => {
    expect(await shown.page.evaluate("String(Card)")).toMatch(/\w\[0\]!==\w/);
  });

  test("repairs a script that is written in the page", async () => {
    expect(await shown.page.evaluate("inPage()")).toEqual(IN_PAGE);
  });

  test("repairs a worker, and leaves the text of ?raw as it is", async () => {
    expect(await shown.textOf("output")).toBe("0");
    expect(await shown.page.evaluate("text")).toBe(FILES["src/worker.ts"]);
  });
});

test("a build compiles marked virtual modules, and warns of what it cannot compile", () => {
  const project = new ToolProject({
    "package.json": { type: "module" },
    "vite.config.js": `import robust from "to-robust/vite";
      const marked = 'export default function (n) { "use robust"; return 1 / n; }';
      const sources = {
        "\\0virtual:hidden": marked,
        "virtual:shown.js": marked,
        "/@virtual/rooted": marked,
        "\\0virtual:unmarked": "export default (n) => 1 / n;",
      };
      const virtual = {
        resolveId: (id) => ["\\0" + id, id].find((each) => each in sources),
        load: (id) => sources[id],
        transform: (code, id) => (id.endsWith(".md") ? "export default " + JSON.stringify(code) : id.endsWith(".mdx") ? code : null),
      };
      export default {
        plugins: [robust({ all: "local", include: "src/**" }), virtual],
        build: { modulePreload: false, rollupOptions: { output: { entryFileNames: "main.js" } } },
      };`,
    "index.html": `<script type="module" src="/src/main.js"></script><script>"use robust"; 1 / 0;</script>`,
    "src/guide.md": `Write\n\n    function f() {\n      "use robust";\n    }`,
    "src/page.mdx": `export default function (n) { "use robust"; return 1 / n; }`,
    "src/main.js": `import { faults } from "to-robust";
      import a from "virtual:hidden";
      import b from "virtual:shown.js";
      import c from "/@virtual/rooted";
      import d from "virtual:unmarked";
      import e from "./page.mdx";
      import guide from "./guide.md";
      console.log(...[a, b, c, d, e].map((divide) => divide(0)), guide.slice(0, 5), ...${PLACES});`,
  });
  project.tool("vite", "build");
  expect(project.warnings.match(/(?<=^to-robust: )[^:]*/gm)).toEqual(["index.html", "src/page.mdx"]);
  expect(project.node("dist/main.js")).toBe(
    "0 0 0 Infinity Infinity Write virtual:hidden:1:52 virtual:shown.js:1:52 @virtual/rooted:1:52\n",
  );
});
