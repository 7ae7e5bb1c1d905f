const { filesIn } = require("../support/docs");
const { open } = require("./browser");
const { RECIPES, ToolProject } = require("./installed");
const { placeIn, PLACES } = require("./places");

const FILES = {
  ...filesIn(RECIPES, "Next"),
  "app/layout.jsx": `export default function Layout({ children }) { return <html><body>{children}</body></html>; }`,
  "app/page.jsx": `import { Share } from "./share";

    export default async function Page({ searchParams }) {
      "use robust";
      const total = Number((await searchParams).total);
      async function act() {
        "use server";
        console.log("acted with", 5 / total);
      }
      return <form action={act}><p>{1 / total}</p><Share total={total} /><input type="submit" /></form>;
    }`,
  "app/share.jsx": `"use client";
    "use robust";
    import { useEffect, useState } from "react";
    import { faults } from "to-robust";

    export function Share({ total }) {
      const [places, setPlaces] = useState();
      useEffect(() => setPlaces(${PLACES}.join()), []);
      return <><b>{2 / total}</b>{places && <output>{places}</output>}</>;
    }`,
  "app/data/route.js": `export function GET({ nextUrl }) {
      "use robust";
      return new Response(String(3 / Number(nextUrl.searchParams.get("total"))));
    }`,
  "middleware.js": `import { NextResponse } from "next/server";
    export const config = { matcher: "/edge" };
    export function middleware({ nextUrl }) {
      "use robust";
      return NextResponse.next({ headers: { share: 6 / Number(nextUrl.searchParams.get("total")) } });
    }`,
  "app/edge/route.js": `import { watchAsync } from "to-robust/server";
    export const runtime = "edge";
    export async function GET({ nextUrl }) {
      "use robust";
      const { value, faults } = await watchAsync(async () => 7 / Number(await nextUrl.searchParams.get("total")));
      return new Response([value, faults.length].join());
    }`,
  "app/early/page.jsx": `import { legacy } from "legacy";
    export default function Early({ total = 0 }) {
      "use robust";
      return <p>{8 / total}{legacy(total)}</p>;
    }`,
  "node_modules/legacy/package.json": { type: "module", main: "index.js" },
  "node_modules/legacy/index.js": `export function legacy(n) { "use robust"; return n ? 1 / n : ""; }`,
  "app/unmarked/page.jsx": `export default async function Unmarked({ searchParams }) {
      const { total } = await searchParams;
      return <p>{total / total}</p>;
    }`,
  "pages/old.jsx": `export const getServerSideProps = ({ query }) => ({ props: { total: Number(query.total) } });

    export default function Old({ total }) {
      "use robust local";
      return <p>{4 / total}</p>;
    }`,
};

const ON_SERVER = [
  placeIn(FILES, "app/page.jsx", "1 / total"),
  placeIn(FILES, "app/share.jsx", "2 / total"),
  placeIn(FILES, "app/data/route.js", "3 / Number"),
  placeIn(FILES, "pages/old.jsx", "4 / total"),
  placeIn(FILES, "app/page.jsx", "5 / total"),
  placeIn(FILES, "middleware.js", "6 / Number"),
  placeIn(FILES, "app/edge/route.js", "7 / Number"),
  placeIn(FILES, "app/unmarked/page.jsx", "total / total"),
];

describe.each(["--turbopack", "--webpack"])("next build %s", (flag) => {
  let project, built, server, browser, pages, edge;
  beforeAll(async () => {
    project = new ToolProject(FILES, "next");
    built = project.tool("next", "build", flag) + project.warnings;
    server = await project.start("next", "start", "--hostname", "127.0.0.1", "--port", "0");
    pages = [];
    for (const route of ["", "data", "old", "unmarked"]) pages.push(await server.textAt(`/${route}?total=0`));
    edge = await fetch(`${server.url}/edge?total=0`);
    browser = await open(`${server.url}/?total=0`);
    await browser.textOf("output");
    await Promise.all([browser.page.waitForResponse(/total=0/), browser.page.click("[type=submit]")]);
    await server.untilPrinted("acted with");
  });

  test("repairs components, route handlers, pages and actions on the server", () => {
    expect(pages).toEqual([
      expect.stringContaining("<p>0</p><b>0</b>"),
      "0",
      expect.stringContaining("<p>0</p>"),
      expect.stringContaining("<p>–</p>"),
    ]);
    expect(server.output).toContain("acted with 0");
  });

  test("repairs middleware and Edge routes", async () => {
    expect([edge.headers.get("share"), await edge.text()]).toEqual(["0", "0,1"]);
  });

  test("the listener hears a prerendered page in the build", async () => {
    expect(await server.textAt("/early")).toContain("<p>0</p>");
    expect(built).toContain(`fault at ${placeIn(FILES, "app/early/page.jsx", "8 /")}`);
  });

  test("warns of a dependency that was never compiled, and of nothing else", () => {
    expect(new Set(built.match(/to-robust: [^:]*/g))).toEqual(
      new Set(["to-robust: node_modules/legacy/index.js"]),
    );
  });

  test("one listener hears every fault on the server, at its place as written", () => {
    const heard = [...server.output.matchAll(/^fault at (.*)/gm)].map(([, place]) => place);
    expect(new Set(heard)).toEqual(new Set(ON_SERVER));
  });

  test("repairs a client component in the browser", async () => {
    expect([await browser.textOf("b"), await browser.textOf("output")]).toEqual(["0", ON_SERVER[1]]);
    expect(browser.errors.filter((error) => !error.includes("404"))).toEqual([]);
  });
});

test("withRobust takes and gives Next's own type of config", () => {
  const compilerOptions = { strict: true, module: "preserve", noEmit: true, skipLibCheck: true, types: [] };
  const files = {
    "tsconfig.json": { compilerOptions },
    "next.config.ts": `import type { NextConfig } from "next";
      import { withRobust } from "to-robust/next";
      const config: NextConfig = { reactStrictMode: true };
      export default withRobust(config, { all: "local" }) satisfies NextConfig;`,
  };
  const tsc = require.resolve("typescript/bin/tsc");
  expect(new ToolProject(files, "next").node(tsc, "--listFiles")).toContain("bundlers/next.d.ts");
});
