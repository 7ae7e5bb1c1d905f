const { decodeOptions } = require("../../bundlers/loader-options");
const { withRobust } = require("../../bundlers/next");
const { Project } = require("../support/project");

test("the user's own settings are kept", () => {
  const [svg, any] = [{ loaders: ["svg"] }, { loaders: ["any"] }];
  const config = withRobust({
    basePath: "/a",
    serverExternalPackages: ["b"],
    turbopack: { root: "/c", rules: { "*.svg": svg, "*": any } },
    webpack: (own, { name }) => ({ ...own, plugins: [name] }),
  });
  expect(config).toMatchObject({
    basePath: "/a",
    serverExternalPackages: ["b", "to-robust"],
    turbopack: { root: "/c", rules: { "*.svg": svg, "*": [any, expect.anything()] } },
  });
  expect(config.webpack({}, { name: "d" }).plugins).toEqual(["d", { apply: expect.any(Function) }]);
});

test("a config may be an async function", async () => {
  const config = await withRobust(async (phase) => ({ phase }), { runtime: "to-robust-runtime" })("build");
  expect(config).toMatchObject({ phase: "build", serverExternalPackages: ["to-robust-runtime"] });
});

test("options reach the loader through JSON, regular expressions included", () => {
  const options = { all: "local", exclude: [/a/i, "b/**"] };
  const [{ loaders }] = withRobust({}, options).turbopack.rules["*"];
  expect(decodeOptions(JSON.parse(JSON.stringify(loaders[0].options)))).toEqual(options);
});

test("bad arguments are named", () => {
  expect(() => withRobust(null)).toThrow("to-robust/next: the config must be an object");
  expect(() => withRobust({}, { include: [1] })).toThrow(/to-robust\/next: .*include/);
});

test.each([
  [
    "14.2.30",
    [[expect.stringMatching(/^to-robust: next 14\.2\.30 is not supported: use 15\.5\.0 or later/)]],
  ],
  ["15.10.0", []],
  ["16.0.0-canary.3", []],
])("Next.js %s gets the warnings %j", (version, warnings) => {
  const project = new Project({ "node_modules/next/package.json": { version } });
  jest.spyOn(process, "cwd").mockReturnValue(project.folder);
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  withRobust({});
  expect(warn.mock.calls).toEqual(warnings);
});

test.each([
  ['require("to-robust")', true],
  ['load("to-robust-0a1b2c")', true],
  ['require("to-robust/helpers"), require("database")', false],
])("a register() whose chunk has %s is run before prerendering: %p", (chunk, isRun) => {
  const project = new Project({
    "server/instrumentation.js": `exports.register = async () => { await 0; console.log("registered"); };`,
    "server/instrumentation.js.nft.json": { files: ["chunks/1.js"] },
    "server/chunks/1.js": chunk,
    "build.js": `const own = async () => console.log("own hook");
      const { compiler } = require("to-robust/next").withRobust({ compiler: { runAfterProductionCompile: own } });
      compiler.runAfterProductionCompile({ distDir: __dirname }).then(() => {
        const env = { ...process.env, IS_NEXT_WORKER: "true", NEXT_PHASE: "phase-production-build" };
        require("node:child_process").fork("worker.js", { env });
      });`,
    "worker.js": `console.log("prerendered");`,
  }).link();
  expect(project.node("build.js")).toBe(`own hook\n${isRun ? "registered\n" : ""}prerendered\n`);
});

test("Next.js 15 gets a rule of the form that it knows", () => {
  const project = new Project({ "node_modules/next/package.json": { version: "15.5.0" } });
  jest.spyOn(process, "cwd").mockReturnValue(project.folder);
  expect(Object.values(withRobust({}).turbopack.rules)).toEqual([
    { foreign: false, default: { loaders: [expect.anything()] } },
  ]);
});
