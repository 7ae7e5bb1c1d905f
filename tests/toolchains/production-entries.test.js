const path = require("node:path");
const esbuild = require("esbuild");
const { Project } = require("../support/project");
const { tarballs, ToolProject } = require("./installed");
const { npm } = require("./npm");

const ENTRIES = ["server", "monitoring", "testing"];

function withRuntimeAlone() {
  const project = new Project({ "package.json": { private: true } });
  npm(project.folder, "install", tarballs.runtime);
  return project;
}

describe.each([
  ["to-robust", () => new ToolProject({}, "monitoring")],
  ["to-robust-runtime", withRuntimeAlone],
])("the entries of %s for production", (name, makeProject) => {
  let project;
  beforeAll(() => {
    const source = `import { watchAsync } from "${name}/server";
      import { toError } from "${name}/monitoring";
      import { probe } from "${name}/testing";
      function share({ people }) { "use robust"; return 1 / people; }
      watchAsync(() => probe({ people: 2 }, share, { damages: ["empty"] })).then(({ value, faults }) =>
        console.log(value.cases[0].outcome, toError(faults[0]).fault.kind));`;
    const { code } = require("@babel/core").transformSync(source, {
      configFile: false,
      filename: "a.mjs",
      plugins: [[require("../../dist/cjs/plugin/babel"), { runtime: name }]],
    });
    project = makeProject().write({
      "a.mjs": code,
      "a.cjs": esbuild.transformSync(code, { format: "cjs" }).code,
    });
  });

  const bundle = (contents, platform) =>
    esbuild.buildSync({
      stdin: { contents, resolveDir: project.folder },
      outfile: project.path("bundle.mjs"),
      bundle: true,
      format: "esm",
      metafile: true,
      platform,
    });

  test("share the runtime with compiled code, by import, by require and in a bundle", () => {
    bundle(project.read("a.mjs"), "node");
    for (const file of ["a.mjs", "a.cjs", "bundle.mjs"])
      expect(project.node(file)).toBe("repaired zero-division\n");
  });

  test("are in a browser's bundle only when they are imported", () => {
    const entriesIn = (...suffixes) => {
      const { metafile } = bundle(
        suffixes.map((suffix) => `export * from "${name}${suffix}";`).join(""),
        "browser",
      );
      const files = Object.keys(metafile.inputs).map((file) => path.basename(file, ".js"));
      return ENTRIES.filter((entry) => files.includes(entry));
    };
    expect(entriesIn("", "/helpers")).toEqual([]);
    expect(entriesIn("/monitoring", "/testing")).toEqual(["monitoring", "testing"]);
  });
});
