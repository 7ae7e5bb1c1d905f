// Whole builds by Vite 8.1, whose parser refuses a comma in JSX braces.
const fs = require("node:fs");
const { ENVIRONMENT, ToolProject } = require("./installed");
const { load, SETTINGS } = require("./jsx-support");

test("it is Vite 8.1 that is installed", () => expect(load("vite/package.json").version).toMatch(/^8\.1\./));

test.each(Object.entries(SETTINGS))("Vite builds JSX under %s", (_, options) => {
  const project = new ToolProject(
    {
      "vite.config.mjs": `import robust from "to-robust/vite";
        export default { plugins: [robust(${JSON.stringify(options)})], build: { ssr: "main.tsx" } };`,
      "main.tsx": `import { renderToStaticMarkup } from "react-dom/server";
        const Row = ({ row }: any) => (
          <p title={row.user.name.trim().toUpperCase()} id={(row.a / row.b) as any} {...row.more.at(0)}>
            {row.user.name} {row.a / row.b} {row.a ? row.user?.name.trim() : null}
          </p>
        );
        console.log(renderToStaticMarkup(<Row row={{ user: { name: "Ada" }, a: 6, b: 3, more: [{ lang: "en" }] }} />));`,
    },
    "jsx",
  );
  project.tool("vite", "build");
  expect(project.node("dist/main.mjs")).toBe('<p title="ADA" id="2" lang="en">Ada 2 Ada</p>\n');
});

test("Vite warns of a directive that Signals' transform dropped, and view mode makes way for Sentry", () => {
  const project = new ToolProject(
    {
      "vite.config.mjs": `import { transformSync } from "@babel/core";
        import robust from "to-robust/vite";
        const pass = (name, plugin) => ({
          name,
          enforce: "pre",
          transform: (code, filename) =>
            filename.endsWith(".jsx") ? transformSync(code, { filename, parserOpts: { plugins: ["jsx"] }, plugins: [plugin] }).code : null,
        });
        export default {
          plugins: [
            pass("signals", "module:@preact/signals-react-transform"),
            robust(),
            // Under the name that Sentry's own plugin for Vite has.
            pass("sentry-vite-transform", "module:@sentry/babel-plugin-component-annotate"),
          ],
          build: { ssr: "main.jsx" },
        };`,
      "count.jsx": `export function Count({ n }) { "use robust view"; return <p>{n.value}</p>; }`,
      "main.jsx": `import { renderToStaticMarkup } from "react-dom/server";
        export * from "./count.jsx";
        function Card({ coin }) { "use robust view"; const { usd } = coin.price; return <p>{usd.toFixed(2)}</p>; }
        console.log(renderToStaticMarkup(<Card coin={{}} />));`,
    },
    "jsx",
  );
  const { stderr } = project.spawn(project.bin("vite"), ["build"], { env: ENVIRONMENT });
  expect(stderr).toContain("count.jsx: Preact Signals' transform ran first");
  expect(project.node("dist/main.mjs")).toMatch(/^<p data-sentry-component="Card".*>–<\/p>/);
});

describe("React Router", () => {
  const ROUTE = `
    const LIMITS = { page: { size: 10 } };
    const pageSize = LIMITS.page.size / 1;
    const pagesOf = (count, size) => count / size;
    const percent = (part, all) => (100 * part) / all;

    export async function clientLoader({ params }) {
      return { from: params.from ?? "the loader", pages: pagesOf(params.count, pageSize), each: params.count / 0 };
    }
    clientLoader.hydrate = [true].at(0);

    const act = async ({ request }) => (await request.formData()).get("the action");
    export { act as clientAction };

    export const HydrateFallback = ({ params }) => <p>the fallback {params.count / params.of}</p>;

    export default function Home({ loaderData }) {
      return <p>the component {percent(loaderData.pages, 4).toFixed(0)}</p>;
    }`;

  test.each(["global wide", "view"])("splits a route whose exports are all marked: %s", (setting) => {
    const project = new ToolProject(
      {
        "package.json": { type: "module", dependencies: { "@react-router/node": "*", isbot: "*" } },
        "vite.config.js": `import { reactRouter } from "@react-router/dev/vite";
          import robust from "to-robust/vite";
          export default { plugins: [robust(${JSON.stringify(SETTINGS[setting])}), reactRouter()] };`,
        "react-router.config.js": `export default { future: { v8_splitRouteModules: "enforce" } };`,
        "app/routes.js": `export default [{ index: true, file: "home.jsx" }];`,
        "app/root.jsx": `import { Outlet } from "react-router"; export default () => <Outlet />;`,
        "app/home.jsx": ROUTE,
      },
      "jsx",
    );
    project.tool("react-router", "build");
    const chunks = fs.readdirSync(project.path("build/client/assets"));
    const holding = (text) =>
      chunks.filter((name) => project.read(`build/client/assets/${name}`).includes(text));
    const homes = ["the loader", "the action", "the fallback", "the component"].map(holding);
    expect(homes.map(({ length }) => length)).toEqual([1, 1, 1, 1]);
    expect(new Set(homes.flat()).size).toBe(4);

    const loader = chunks.find((name) => name.startsWith("home-client-loader"));
    const script = `const { clientLoader } = await import("./build/client/assets/${loader}");
      console.warn = (text) => console.log(text);
      console.log(JSON.stringify([await clientLoader({ params: { count: 30 } }), clientLoader.hydrate]));`;
    const lines = project.node("--input-type=module", "--eval", script).trim().split("\n");
    // View mode leaves a loader plain.
    const [each, warnings] =
      setting === "view" ? [null, []] : [0, [expect.stringContaining("app/home.jsx:8:")]];
    expect(lines).toEqual([...warnings, JSON.stringify([{ from: "the loader", pages: 3, each }, true])]);
  });
});
