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

test("Next.js 15 gets a rule of the form that it knows", () => {
  const project = new Project({ "node_modules/next/package.json": { version: "15.5.0" } });
  jest.spyOn(process, "cwd").mockReturnValue(project.folder);
  expect(Object.values(withRobust({}).turbopack.rules)).toEqual([
    { foreign: false, default: { loaders: [expect.anything()] } },
  ]);
});
