// A cache of compiled code has to notice a change of our options, and an upgrade of ours that keeps its version.
const fs = require("node:fs");
const { install } = require("./install");
const { ToolProject } = require("./installed");

const SOURCE = `export const share = (n) => 1 / n;`;
const MAIN = `import { share } from "./share.js"; console.log("share " + share(process.argv.length * 0));`;

/** From a file of its own, which no tool takes for a part of its config. */
const OPTIONS = `JSON.parse(require("fs").readFileSync("options.txt", "utf8"))`;

const bundled = (bundler, cache) => ({
  files: {
    "src/main.js": MAIN,
    [`${bundler}.config.js`]: `module.exports = {
      mode: "production", target: "node", entry: "./src/main.js", optimization: { minimize: false },
      cache: ${cache}, plugins: [require("to-robust/${bundler}")(${OPTIONS})],
    };`,
  },
  run(project) {
    project.tool(bundler, "build");
    return project.node("dist/main.js");
  },
});

const TOOLS = {
  webpack: bundled("webpack", `{ type: "filesystem", cacheDirectory: __dirname + "/cache" }`),
  Rspack: bundled(
    "rspack",
    `{ type: "persistent", storage: { type: "filesystem", directory: __dirname + "/cache" } }`,
  ),
  "babel-jest": {
    files: {
      "babel.config.js": `module.exports = {
        plugins: [["to-robust/babel", ${OPTIONS}]], presets: [["@babel/preset-env", { targets: "node 20" }]],
      };`,
      "a.test.js": `import { share } from "./src/share"; test("a", () => void process.stdout.write("share " + share(0)));`,
    },
    run: (project) => project.tool("jest", "--cacheDirectory", project.path("cache")),
  },
  Turbopack: {
    installation: "next",
    files: {
      "next.config.js": `const config = {
          turbopack: { root: require("path").dirname(__dirname) }, experimental: { turbopackFileSystemCacheForBuild: true },
        };
        module.exports = require("to-robust/next").withRobust(config, ${OPTIONS});`,
      "pages/index.js": `import { share } from "../src/share"; export default () => "share " + share(0);`,
    },
    run(project) {
      project.tool("next", "build");
      return project.read(".next/server/pages/index.html");
    },
  },
};

/** Stands for a release that compiles differently, in a file that no tool loads by its name. */
function upgrade(project) {
  const compiler = "node_modules/to-robust/dist/cjs/plugin/program.js";
  project.write({
    [compiler]: `${project.read(compiler)}\nexports.rewriteProgram = () => false;`,
    "node_modules/to-robust/dist/inputs.sha256": "0".repeat(64),
  });
}

test.each(Object.entries(TOOLS))("%s", (_, { installation = "tools", files, run }) => {
  const project = new ToolProject({ ...files, "src/share.js": SOURCE }, installation);
  fs.cpSync(`${install(installation)}/node_modules/to-robust`, project.path("node_modules/to-robust"), {
    recursive: true,
  });
  const shareWith = (options) => /share (\w+)/.exec(run(project.write({ "options.txt": options })))[1];

  expect(shareWith({ all: "ready" })).toBe("Infinity");
  expect(shareWith({ all: "local" })).toBe("0");
  upgrade(project);
  expect(shareWith({ all: "local" })).toBe("Infinity");
});
