const v8 = require("node:v8");
const vm = require("node:vm");

v8.setFlagsFromString("--expose-gc");
const collectGarbage = vm.runInNewContext("gc");

/** How many of these weak references still have their targets, once the present job has ended. */
async function countKept(references) {
  await new Promise((resolve) => setTimeout(resolve));
  collectGarbage();
  return references.filter((reference) => reference.deref()).length;
}

module.exports = { countKept };
