const { failureOf, inFunction, readTest } = require("./trial");

// Some tests leave a promise rejected on purpose.
process.on("unhandledRejection", () => {});

/** `failures` is by mode, or undefined if the test fails with no plugin too. The last word on a file stands. */
const tell = (file, failures, isInFunction) =>
  new Promise((resolve) => process.send({ file, failures, isInFunction }, resolve));

async function tryTest(checkout, file, modes) {
  await tell(file, undefined);
  const test = readTest(checkout, file);
  if ((await failureOf(test, "plain")) !== undefined) return;
  await tell(file, Object.fromEntries(modes.map((mode) => [mode, "the engine crashed"])));
  const moved = modes.includes("render") ? await inFunction(test) : undefined;
  const failures = {};
  for (const mode of modes) failures[mode] = await failureOf((mode === "render" && moved) || test, mode);
  await tell(file, failures, moved !== undefined);
}

process.once("message", async ({ checkout, files, modes }) => {
  for (const file of files) await tryTest(checkout, file, modes);
  process.exit();
});
