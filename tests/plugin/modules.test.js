const { transform } = require("../support/compile");
const { Project } = require("../support/project");

const FORMATS = {
  "ES modules": { type: "module", presets: [] },
  CommonJS: {
    type: "commonjs",
    presets: [["@babel/preset-env", { targets: "node 20", modules: "commonjs" }]],
  },
};

function projectOf(sources, { type, presets }) {
  const compiled = Object.entries(sources).map(([filename, source]) => [
    filename,
    transform(source, {}, { filename, presets, sourceType: "module", sourceMaps: "inline" }).code,
  ]);
  return new Project({ "package.json": { type }, ...Object.fromEntries(compiled) }).link();
}

describe.each(Object.entries(FORMATS))("as %s", (_, format) => {
  test("a function can fault before its own module has run", () => {
    const sources = {
      "a.js": `import "./b.js"; export function ratio(o) { "use robust"; return o.list.indexof(2) / o.none; }`,
      "b.js": `import { ratio } from "./a.js"; console.log(ratio({ list: [1, 2] }));`,
    };
    expect(projectOf(sources, format).node("a.js")).toBe("0\n");
  });

  test.each(["local", "global", "rerun"])("source maps put %s frames on the original lines", (mode) => {
    const source = `const parser = { parse() { throw new Error("bad"); } };
      function read(a, b) {
        "use robust ${mode}";
        const ratio = a / b;
        return [ratio]
          .map(String)
          .concat(parser.parse());
      }
      read(1, 2);`;
    const { stderr } = projectOf({ "a.js": source }, format).spawn(process.execPath, [
      "--enable-source-maps",
      "a.js",
    ]);
    const lines = [...stderr.matchAll(/^ +at .*\/a\.js:(\d+)/gm)].map(([, line]) => Number(line));
    expect(lines).toEqual([1, 7, 9]);
  });
});
