const fs = require("node:fs");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const esbuild = require("esbuild");
const { blocksIn, filesIn } = require("../support/docs");
const { CHECKOUT, Project } = require("../support/project");
const { install } = require("./install");
const { RECIPES, tarballs, ToolProject } = require("./installed");
const { npm } = require("./npm");

const BUNDLERS = ["vite", "rollup", "webpack", "rspack", "esbuild"];

function installing(specifier) {
  const project = new Project({ "package.json": { private: true } });
  npm(project.folder, "install", specifier);
  return project;
}

/** A repository of the files as they are now, committed or not. */
function gitUrl() {
  const repository = new Project();
  const git = (...args) =>
    repository.output("git", ["-c", "user.name=test", "-c", "user.email=test@example.com", ...args]);
  git("init", "--quiet");
  git("--work-tree", CHECKOUT, "add", "--all");
  git("commit", "--quiet", "--message", "Snapshot");
  return `git+${pathToFileURL(repository.folder)}`;
}

test.each([
  ["a tarball", () => tarballs.main],
  ["a git URL", gitUrl],
])("installed from %s, it runs the README's example", (_, specifier) => {
  const project = installing(specifier()).write(filesIn("README.md"));
  const { stdout, stderr } = project.spawn("npx", ["--no", "to-robust", "run", "progress.js"]);
  expect(stdout + stderr).toBe(blocksIn("README.md").find(({ language }) => language === "text").code);
  expect(project.node("--import", "to-robust/register", "progress.js")).toBe(stdout);
});

test("with the compiler among the dev dependencies, a production install holds the runtime alone", () => {
  const heading = "Production installs and libraries";
  const project = new Project({ "package.json": { private: true } });
  for (const line of blocksIn(RECIPES, heading)[0].code.trim().split("\n")) {
    const words = line.split(" ").slice(1, -1);
    npm(project.folder, ...words, line.includes("to-robust-runtime") ? tarballs.runtime : tarballs.main);
  }
  const library = new ToolProject({
    ...filesIn(RECIPES, heading),
    "a.js": `import { faults } from "to-robust-runtime";
      (() => { "use robust"; console.log([1].indexof(1) / 0, faults().length); })();`,
  });
  project.write({ "a.js": library.tool("babel", "a.js") });
  npm(project.folder, "ci", "--omit=dev");
  expect(project.node("a.js")).toBe("0 2\n");
  const files = fs.readdirSync(project.path("node_modules"), { recursive: true });
  const packages = files.filter((file) => /^(@[^/]+\/)?[^/]+\/package\.json$/.test(file));
  expect(packages).toEqual(["to-robust-runtime/package.json"]);
});

test("the package holds the docs, and all that they and the README link to or show", () => {
  const root = path.join(install("tools"), "node_modules/to-robust");
  const docs = fs.readdirSync(path.join(CHECKOUT, "docs")).filter((name) => name.endsWith(".md"));
  const targets = ["README.md", ...docs.map((name) => `docs/${name}`)].flatMap((page) => {
    const prose = fs.readFileSync(path.join(root, page), "utf8").replace(/^```[^]*?^```|`[^`\n]*`/gm, "");
    const links = prose.matchAll(/(?:\]\(|^\[[^\]]+\]: |\b(?:src|srcset|href)=")(?!\w+:)([^\s"#)]+)/gm);
    return [...links].map(([, name]) => path.join(page, "..", name));
  });
  expect(targets).toEqual(expect.arrayContaining(["docs/toolchains.md", "docs/evolution.svg"]));
  expect(targets.filter((target) => !fs.existsSync(path.join(root, target)))).toEqual([]);
});

test("each bundler's entry loads by import and by require, and names an unknown option", () => {
  const project = new ToolProject({
    "a.mjs": `import { createRequire } from "node:module";
      import { withRobust } from "to-robust/next";
      const require = createRequire(import.meta.url);
      const report = (use) => { try { use({ includes: [] }); } catch (error) { console.log(error.message); } };
      for (const name of ${JSON.stringify(BUNDLERS)}) {
        const { default: robust } = await import("to-robust/" + name);
        if (robust === require("to-robust/" + name)) report(robust);
      }
      report((options) => require("to-robust/nuxt")(options, {}));
      if (withRobust === require("to-robust/next").withRobust) report((options) => withRobust({}, options));`,
  });
  expect(project.node("a.mjs").trim().split("\n")).toEqual(
    [...BUNDLERS, "nuxt", "next"].map((name) => expect.stringMatching(`^to-robust/${name}: .*"includes"`)),
  );
});

test("each entry fits its bundler's types", () => {
  const configs = `import type { Configuration as Rspack } from "@rspack/core";
    import type { BuildOptions } from "esbuild";
    import type { RollupOptions } from "rollup";
    import type { Configuration as Webpack } from "webpack";
    ${BUNDLERS.map((name) => `import ${name} from "to-robust/${name}";`).join("\n")}
    export const configs: [Rspack, BuildOptions, RollupOptions, Webpack] = [
      { plugins: [rspack()] },
      { plugins: [esbuild({ all: "local", exclude: [/a/, "b/**"] })] },
      { plugins: [rollup()] },
      { plugins: [webpack()] },
    ];
    // @ts-expect-error
    vite({ all: "locale" });`;
  const compilerOptions = { strict: true, module: "nodenext", noEmit: true, skipLibCheck: true, types: [] };
  const project = new ToolProject({
    "a.cts": configs,
    "a.mts": `${configs}
      export const config: import("vite").UserConfig = { plugins: [vite()] };`,
    "tsconfig.json": { compilerOptions },
  });
  expect(project.tool("tsc", "--listFiles")).toContain("bundlers/vite.d.ts");
});

test("import and require share one runtime", () => {
  const project = new ToolProject({
    "a.mjs": `import { createRequire } from "node:module";
      import * as imported from "to-robust";
      import { gate } from "to-robust/helpers";
      import { lambda } from "to-robust/lambda";
      const require = createRequire(import.meta.url);
      const same = Object.entries(require("to-robust")).every(([name, value]) => imported[name] === value);
      console.log(same, gate === require("to-robust/helpers").gate, lambda([], "1 / 0")());`,
  });
  expect(project.node("a.mjs")).toBe("true true 0\n");
});

describe.each([
  ["to-robust", tarballs.main],
  ["to-robust-runtime", tarballs.runtime],
])("the export conditions of %s", (name, tarball) => {
  const entries = ["", "/helpers", "/server", "/monitoring", "/testing"].map((entry) => name + entry);
  const listed = (load) => `[${entries.map((entry) => `${load}("${entry}")`)}]`;
  const namesOf = "(entries) => entries.map((entry) => Object.keys(entry).sort()).join(';')";
  let project;
  beforeAll(() => {
    project = new Project().write({ [`node_modules/${name}/.keep`]: "" });
    project.output("tar", ["-xzf", tarball, "--strip-components=1", "-C", `node_modules/${name}`]);
  });

  const bundle = (contents, outfile, settings) =>
    esbuild.buildSync({
      stdin: { contents, resolveDir: project.folder },
      outfile: project.path(outfile),
      bundle: true,
      format: "esm",
      external: ["node:*"],
      metafile: true,
      ...settings,
    });

  test("give Node its own copy, from the file that a server's bundler would resolve", () => {
    const resolve = `console.log(JSON.stringify(${listed("require.resolve")}))`;
    const files = project.node("--conditions=module", "--eval", resolve);
    project.write({
      "a.cjs": `Promise.all(${files}.map((file) => import(file))).then((imported) => {
        const isSame = (entry, index) => Object.keys(entry).every((key) => imported[index][key] === entry[key]);
        console.log(${listed("require")}.every(isSame));
      });`,
    });
    expect(project.node("a.cjs")).toBe("true\n");
  });

  test.each(["node", "browser"])("give a bundle for %s the ES modules alone", (platform) => {
    const { inputs } = bundle(`console.log(${listed("require")}, ${listed("import")})`, "b.mjs", {
      platform,
    }).metafile;
    const builds = Object.keys(inputs).map((file) => /dist\/(cjs|esm)\//.exec(file)?.[1]);
    expect(new Set(builds.filter(Boolean))).toEqual(new Set(["esm"]));
  });

  test("give two bundles on the Edge one runtime, with every export", () => {
    const settings = { conditions: ["edge-light", "module"] };
    bundle(
      `import { onFault } from "${name}"; onFault(({ kind }) => console.log(kind));`,
      "first.mjs",
      settings,
    );
    const marked = new ToolProject({
      "babel.config.json": { plugins: [["to-robust/babel", { runtime: name }]] },
      "a.js": `import { watchAsync } from "${name}/server";
        const { faults } = await watchAsync(() => { "use robust"; return 1 / [].length; });
        console.log(faults.length, (${namesOf})(await Promise.all(${listed("import")})));`,
    }).tool("babel", "a.js");
    bundle(marked, "second.mjs", settings);
    const names = project.node("--print", `(${namesOf})(${listed("require")})`);
    expect(project.node("--import", "./first.mjs", "second.mjs")).toBe(`zero-division\n1 ${names}`);
  });
});

test.each(Object.entries(tarballs))("publint and attw find nothing in the %s package", (_, tarball) => {
  const project = new ToolProject();
  expect(project.tool("publint", "--strict", tarball)).toContain("All good");
  expect(project.tool("attw", tarball)).toContain("No problems found");
});

test("the docs' strategy type-checks against the published types", () => {
  const files = filesIn("docs/strategies.md");
  const compilerOptions = { strict: true, module: "nodenext", target: "es2022", noEmit: true, types: [] };
  const project = new ToolProject({
    ...files,
    "other.mts": `import "to-robust/register"; import plugin from "to-robust/babel"; import { lambda } from "to-robust/lambda";
      const source: string = lambda<[number], number>(["x"], "x").source; console.log(source, plugin.name);`,
    "tsconfig.json": { compilerOptions },
  });
  expect(project.tool("tsc", "--listFiles")).toContain(Object.keys(files)[0]);
});
