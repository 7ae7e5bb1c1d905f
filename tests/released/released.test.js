// Each folder holds a source, with the code and the repairs file that a release made of it. Never regenerate them.
const fs = require("node:fs");
const path = require("node:path");
const { Project } = require("../support/project");

const RESULTS = "[[0,6,0],[0,6],0n,[NaN,{big:1n}]]";

function projectOf(format) {
  const project = new Project().link();
  fs.cpSync(path.join(__dirname, format), project.folder, { recursive: true });
  return project;
}

const resultsOf = (project, file) =>
  project
    .node("--eval", `require("./${file}").then((all) => console.log(util.inspect(all, { depth: 9 })))`)
    .replace(/\s/g, "");

describe.each(["format-1"])("%s", (format) => {
  test("its compiled code runs on today's runtime", () => {
    expect(resultsOf(projectOf(format), "compiled.js")).toBe(RESULTS);
  });

  test("its repairs file is written back whole", () => {
    const project = projectOf(format);
    expect(project.cli("fix", "--write", "repairs.json").status).toBe(0);
    // Local code saves no repairs.
    project.write({ "source.js": project.read("source.js").replace("local(6)", "[0, 6, 0]") });
    expect(resultsOf(project, "source.js")).toBe(RESULTS);
  });
});
