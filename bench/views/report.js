// What view mode costs one application, written in React, Vue and Svelte, when its data is intact.
const fs = require("node:fs");
const { gzipSync } = require("node:zlib");
const { printRow, printTarget } = require("../support");
const { ratiosToFirst } = require("../timing");
const { builderIn, FRAMEWORKS } = require("./build");
const { ratiosInChromium } = require("./chromium");
const data = require("./data");

/** One round on a server. Measuring the text makes the engine join its pieces, as sending it would. */
function prepare(file) {
  const { render } = require(file);
  return async () => Buffer.byteLength(await render(data));
}

async function ratiosOnServer(files) {
  const pages = await Promise.all(files.map((file) => require(file).render(data)));
  if (new Set(pages).size > 1) throw new Error(`bench: ${files.join(" and ")} render different pages`);
  return ratiosToFirst(
    files.map((file) => [__filename, "prepare", file]),
    { warmUp: 1000 },
  );
}

const gzippedSize = (file) => gzipSync(fs.readFileSync(file), { level: 9 }).length;

async function report() {
  require("../../tests/toolchains/pack")();
  const tools = require("../../tests/toolchains/install").install("tools");
  // Vite would keep any other value, and build the frameworks for development.
  const environment = process.env.NODE_ENV;
  process.env.NODE_ENV = "production";
  const build = builderIn(tools);
  printRow("View mode against plain", ["server", "same again", "Chromium", "same again", "own code"]);
  const rows = [];
  for (const framework of FRAMEWORKS) {
    const builds = async (target) => {
      const plain = await build(framework, target, "plain");
      // The plain build against itself shows the noise.
      return [plain, await build(framework, target, "view"), plain];
    };
    const onServer = await ratiosOnServer(await builds("server"));
    const inChromium = await ratiosInChromium(tools, await builds("browser"));
    const [plainSize, viewSize] = (await builds("own code")).map(gzippedSize);
    printRow(framework, [...onServer, ...(inChromium ?? ["not found", ""]), viewSize / plainSize]);
    rows.push({ server: onServer[0], browser: inChromium?.[0], growth: viewSize / plainSize });
  }
  if (environment === undefined) delete process.env.NODE_ENV;
  else process.env.NODE_ENV = environment;
  const worst = (name) => Math.max(...rows.map((row) => row[name]));
  printTarget("worst time on a server", worst("server"), { atMost: 1.15 });
  if (rows[0].browser) printTarget("worst time in Chromium", worst("browser"), { atMost: 1.15 });
  printTarget("worst gzipped size of own code, with its tables", worst("growth"), { atMost: 1.3 });
}

module.exports = { prepare, report };
