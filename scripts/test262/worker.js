const { tryTest } = require("./trial");

// Some tests leave a promise rejected on purpose.
process.on("unhandledRejection", () => {});

process.once("message", async ({ checkout, files }) => {
  const results = [];
  for (const file of files) results.push({ file, failures: await tryTest(checkout, file) });
  process.send(results, () => process.exit());
});
