const path = require("node:path");
const { CHECKOUT, Project } = require("../support/project");

const rowsOf = (section) => section.trim().replace(/ +/g, " ").split("\n ").slice(1);

test("the report shows NaN and crashes, then the robust result with its repairs marked, then the faults", () => {
  const output = new Project().node(path.join(CHECKOUT, "examples/report/main.js"));
  const [, plain, robust, faults] = output.split("\n\n").map(rowsOf);
  expect(plain).toEqual([
    "Sales Mean Manager",
    "North 186 62 Ada",
    "South 0 NaN Ben",
    "East NaN NaN TypeError",
    "West TypeError TypeError Cleo",
    "Returned TypeError",
  ]);
  expect(robust).toEqual([
    "Sales Mean Manager",
    "North 186 62 Ada",
    "South 0 0* Ben",
    "East 80* 40* *",
    "West 0* 0* Cleo",
    "Returned toaster*",
  ]);
  expect(faults.map((row) => row.replace(/^examples.report.report\.js:/, ""))).toEqual([
    "8:21 zero-division, repaired",
    "4:61 undefined-operand, repaired",
    "9:24 missing-value, repaired: nothing to take .name from",
    "4:31 missing-value, repaired: nothing to take .reduce from",
    "8:37 missing-value, repaired: nothing to take .length from",
    "15:6 missing-method, repaired: fitler became filter",
  ]);
});
