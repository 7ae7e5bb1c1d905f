const { failureOf, MODES, readTest } = require("./trial");

// Some tests leave a promise rejected on purpose.
process.on("unhandledRejection", () => {});

/** `failures` is by mode, or undefined if the test fails with no plugin too. The last word on a file stands. */
const tell = (file, failures) => new Promise((resolve) => process.send({ file, failures }, resolve));

async function tryTest(checkout, file) {
  await tell(file, undefined);
  const test = readTest(checkout, file);
  if ((await failureOf(test, "plain")) !== undefined) return;
  await tell(file, Object.fromEntries(MODES.map((mode) => [mode, "the engine crashed"])));
  const failures = {};
  for (const mode of MODES) failures[mode] = await failureOf(test, mode);
  await tell(file, failures);
}

process.once("message", async ({ checkout, files }) => {
  for (const file of files) await tryTest(checkout, file);
  process.exit();
});
