// A pnpm workspace in which only the application depends on to-robust, and a package beside it has marked code.
const fs = require("node:fs");
const path = require("node:path");
const { filesIn } = require("../support/docs");
const { Project } = require("../support/project");
const { install } = require("./install");
const { ENVIRONMENT, RECIPES, tarballs } = require("./installed");

const REPORT = `import { faults } from "to-robust";
  import { share } from "bare";
  import { other } from "equipped";
  const report = (zero) => ["report", share(zero), other(zero), ...faults().map(({ file }) => file)].join(" ");`;

const FILES = {
  "package.json": { private: true },
  "pnpm-workspace.yaml": "packages: [app, bare, equipped]\nupdateNotifier: false\n",
  "bare/package.json": { name: "bare", type: "module", main: "index.js" },
  "bare/index.js": `export function share(n) { "use robust"; return 1 / n; }`,
  "equipped/package.json": { name: "equipped", type: "module", main: "index.js" },
  "equipped/index.js": `export function other(n) { "use robust"; return 2 / n; }`,
  "app/package.json": {
    name: "app",
    dependencies: { bare: "workspace:*", equipped: "workspace:*", "to-robust": `file:${tarballs.main}` },
  },
  "app/index.html": '<script type="module" src="/src/main.js"></script>',
  "app/src/main.js": `${REPORT} console.log(report(process.argv.length * 0));`,
  "app/pages/index.js": `${REPORT} export default () => report(0);`,
};
const PRINTED = "report 0 0 ../bare/index.js ../equipped/index.js";

let workspace;

/** The tools are those of the other tests, which the application gets as links. */
function lend(installation, ...names) {
  for (const name of names) {
    const link = workspace.path(`app/node_modules/${name}`);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(path.join(install(installation), "node_modules", name), link, "junction");
  }
}

const inApplication = (command, ...args) =>
  workspace.output(command, args, { cwd: workspace.path("app"), env: ENVIRONMENT });
const binOf = (installation, name) => path.join(install(installation), "node_modules/.bin", name);

function write(files) {
  workspace.write(Object.fromEntries(Object.entries(files).map(([name, text]) => [`app/${name}`, text])));
}

beforeAll(() => {
  // Beside the installations, since Turbopack follows no link out of its root.
  workspace = new Project(FILES, path.dirname(install("tools")));
  workspace.output(binOf("tools", "pnpm"), ["install", "--prefer-offline"], { env: ENVIRONMENT });
  // As pnpm gives a package whose peers differ from the application's: a second copy.
  const copy = workspace.path("equipped/node_modules/to-robust");
  fs.cpSync(fs.realpathSync(workspace.path("app/node_modules/to-robust")), copy, { recursive: true });
  lend("tools", "esbuild", "@rollup/plugin-node-resolve", "@rollup/plugin-terser");
  lend("next", "next", "react", "react-dom");
});

test.each([
  ["Vite", ["vite", "build", "--ssr", "src/main.js"]],
  ["Vite", ["vite", "build", "--assetsDir", "."]],
  ["webpack", ["webpack", "--mode", "production"]],
  ["Rspack", ["rspack", "build", "--mode", "production"]],
  ["Rollup", ["rollup", "--config"]],
  ["esbuild", ["node", "build.mjs"]],
])("%s (%j) gives each package the application's runtime", (recipe, [name, ...args]) => {
  fs.rmSync(workspace.path("app/dist"), { recursive: true, force: true });
  write(filesIn(RECIPES, recipe));
  inApplication(name === "node" ? process.execPath : binOf("tools", name), ...args);
  const bundle = fs.readdirSync(workspace.path("app/dist")).find((file) => /\.m?js$/.test(file));
  const page = "globalThis.document = { createElement: () => ({ relList: { supports: () => true } }) };";
  expect(inApplication(process.execPath, "--eval", `${page} import("./dist/${bundle}")`)).toBe(
    `${PRINTED}\n`,
  );
});

const ADVICE = '../bare/index.js is compiled, so add "to-robust" to the dependencies of its package';

function buildWithNext(flag) {
  write({
    "next.config.mjs": `import { withRobust } from "to-robust/next";
      const root = ${JSON.stringify(path.dirname(workspace.folder))};
      export default withRobust({ transpilePackages: ["bare", "equipped"], outputFileTracingRoot: root });`,
  });
  inApplication(binOf("next", "next"), "build", flag);
  return /report [^<]*/.exec(workspace.read("app/.next/server/pages/index.html"))[0];
}

test("so does Next.js with webpack", () => {
  expect(buildWithNext("--webpack")).toBe(PRINTED);
});

test("Turbopack, which cannot, says what to add", () => {
  expect(() => buildWithNext("--turbopack")).toThrow(ADVICE);
});

test("so does Bun, and it warns of a second copy", () => {
  write({ ...filesIn(RECIPES, "Bun"), "src/second.js": `import "equipped";` });
  const run = (file) =>
    workspace.spawn(binOf("bun", "bun"), ["--no-install", "--preload", "./robust.js", file], {
      cwd: workspace.path("app"),
      env: ENVIRONMENT,
    });
  expect(run("src/main.js").stderr).toContain(ADVICE);
  expect(run("src/second.js").stderr).toContain('../equipped/index.js has its own copy of "to-robust"');
});
