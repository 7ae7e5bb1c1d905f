// Each folder holds a source, with the code and the repairs file that a release made of it. Never regenerate them.
const fs = require("node:fs");
const path = require("node:path");
const { Project } = require("../support/project");

// Local code saves no repairs, so where the others are written back, its call gives way to its result.
const RELEASES = [
  { format: "format-1", results: "[[0,6,0],[0,6],0n,[NaN,{big:1n}]]", local: ["local(6)", "[0, 6, 0]"] },
  {
    format: "table-2",
    results: "[[0,undefined,0,true,2],[undefined,[],[],0,0,0],['',0n]]",
    local: ["local(null, [], 0)", "[0, undefined, 0, true, 2]"],
  },
];

function projectOf(format) {
  const project = new Project().link();
  fs.cpSync(path.join(__dirname, format), project.folder, { recursive: true });
  return project;
}

const resultsOf = (project, file) =>
  project
    .node("--eval", `require("./${file}").then((all) => console.log(util.inspect(all, { depth: 9 })))`)
    .replace(/\s/g, "");

describe.each(RELEASES)("$format", ({ format, results, local }) => {
  test("its compiled code runs on today's runtime", () => {
    expect(resultsOf(projectOf(format), "compiled.js")).toBe(results);
  });

  test("its repairs file is written back whole", () => {
    const project = projectOf(format);
    expect(project.cli("fix", "--write", "repairs.json").status).toBe(0);
    project.write({ "source.js": project.read("source.js").replace(...local) });
    expect(resultsOf(project, "source.js")).toBe(results);
  });
});

test("table 2 names the functions of its sites", () => {
  const printed = projectOf("table-2").node("--print", `require("./compiled.js").functions.join()`);
  expect(printed).toBe("local,global,rerun,share\n");
});
