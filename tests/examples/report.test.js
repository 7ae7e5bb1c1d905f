const path = require("node:path");
const { CHECKOUT, Project } = require("../support/project");

test("the report shows NaN and a crash, then the robust result and its faults", () => {
  const [plain, robust, faults] = new Project()
    .node(path.join(CHECKOUT, "examples/report/main.js"))
    .split("\n\n");
  expect(plain).toMatch(/mean NaN[^]*total NaN[^]*TypeError/);
  expect(robust).toMatch(/South: total 0, mean 0\n {2}East: total 80, mean 40\n {2}Returned: toaster/);
  expect(faults.match(/report\.js:\d+:\d+ [\w-]+, repaired/g)).toHaveLength(3);
});
