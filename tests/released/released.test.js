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

// View code saves no repairs, so this folder also holds the log of its faults.
describe("table-3", () => {
  const read = (text) => text.trim().split("\n").map(JSON.parse);
  const placesIn = (records) =>
    records.map(({ kind, function: name, line, column, nth }) => [kind, name, line, column, nth]);

  test("its compiled code runs on today's runtime, and meets the same faults", () => {
    const project = projectOf("table-3");
    expect(resultsOf(project, "compiled.js")).toBe(
      "[['2.0',[]],'1999',[{id:undefined,title:'–3'},['–','–of–',[],'nobody','3.0','–']]]",
    );
    const faults = JSON.parse(project.node("--print", `JSON.stringify(require("./compiled.js").faults)`));
    expect(placesIn(faults)).toEqual(placesIn(read(project.read("faults.jsonl"))));
  });

  test("its repairs file is written back whole", () => {
    const project = projectOf("table-3");
    expect(project.cli("fix", "--write", "repairs.json").status).toBe(0);
    expect(project.read("source.jsx")).toContain("[Number(price).toFixed(1), [...withMethod(tags,");
  });

  test("its log is read", () => {
    const { stdout } = projectOf("table-3").cli("fix", "faults.jsonl");
    for (const line of ["return String(year).trim();", "{(rows ?? []).map(String)}"])
      expect(stdout).toContain(line);
  });
});
