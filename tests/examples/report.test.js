const path = require("node:path");
const { CHECKOUT, Project } = require("../support/project");

const rowsOf = (section) => section.trim().replace(/ +/g, " ").split("\n ").slice(1);

test("the report shows NaN and crashes, then wide and view results, then the faults", () => {
  const output = new Project().node(path.join(CHECKOUT, "examples/report/main.js"));
  const [, plain, robust, plainSummary, viewSummary, faults] = output.split("\n\n").map(rowsOf);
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
  expect(plainSummary).toEqual([
    "North took $62.00 an order, under Ada Okoro",
    "South took $NaN an order, under Ben Ito",
    "TypeError",
    "TypeError",
  ]);
  expect(viewSummary).toEqual([
    "North took $62.00 an order, under Ada Okoro",
    "South took $– an order, under Ben Ito",
    "East took $– an order, under –",
    "West took $– an order, under Cleo Marsh",
  ]);
  expect(faults.map((row) => row.replace(/^examples.report.(report\.js:)?/, ""))).toEqual([
    "8:21 zero-division, repaired",
    "4:61 undefined-operand, repaired",
    "9:24 missing-value, repaired: nothing to take .name from",
    "4:31 missing-value, repaired: nothing to take .reduce from",
    "8:37 missing-value, repaired: nothing to take .length from",
    "15:6 missing-method, repaired: fitler became filter",
    "summary.js:5:27 bad-text, repaired",
    "summary.js:5:62 missing-value, repaired: nothing to take .name from",
    "summary.js:4:16 missing-value, repaired: nothing to take .reduce from",
    "summary.js:4:87 missing-value, repaired: nothing to take .length from",
  ]);
});
