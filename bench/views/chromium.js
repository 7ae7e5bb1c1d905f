// Times the shop's first render in Chromium: the script and the DOM that it builds, with no layout or paint.
const fs = require("node:fs");
const { createRequire } = require("node:module");
const path = require("node:path");
const { median } = require("../timing");
const data = require("./data");

const [SETS, TURNS, WARM_UP_MS, TURN_MS] = [5, 15, 800, 60];

const findChromium = () =>
  process.env.PATH.split(path.delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => path.join(folder, name)))
    .find(fs.existsSync);

/** Runs in the page. */
function takeTurn(duration) {
  const { document, shop, data } = globalThis;
  const start = performance.now();
  let rounds = 0;
  for (; rounds === 0 || performance.now() - start < duration; rounds++) shop.show(data, document.body)();
  return (performance.now() - start) / rounds;
}

/** Each build has a context of its own, and so a process and a code cache of its own. */
async function openPage(browser, file) {
  const page = await (await browser.newContext({ offline: true })).newPage();
  await page.addScriptTag({
    content: `var data = ${JSON.stringify(data)};\n${fs.readFileSync(file, "utf8")}`,
  });
  await page.evaluate(takeTurn, WARM_UP_MS);
  return page;
}

async function ratiosOfOneSet(browser, files) {
  const pages = [];
  for (const file of files) pages.push(await openPage(browser, file));
  const rows = [];
  while (rows.length < TURNS) {
    const times = [];
    for (const page of pages) times.push(await page.evaluate(takeTurn, TURN_MS));
    rows.push(times);
  }
  const shown = await Promise.all(
    pages.map((page) => page.evaluate("shop.show(data, document.body), document.body.innerHTML")),
  );
  if (new Set(shown).size > 1) throw new Error(`bench: ${files.join(" and ")} show different pages`);
  for (const page of pages) await page.context().close();
  return files.slice(1).map((_, index) => median(rows.map((times) => times[index + 1] / times[0])));
}

/** As `ratiosToFirst` does on Node. Undefined where there is no Chromium. */
async function ratiosInChromium(tools, files) {
  const executablePath = findChromium();
  if (!executablePath) return undefined;
  const { chromium } = createRequire(`${tools}/`)("playwright-core");
  const args = ["--disable-background-networking", "--disable-component-update", "--disable-sync"];
  const browser = await chromium.launch({ executablePath, args });
  try {
    const sets = [];
    while (sets.length < SETS) sets.push(await ratiosOfOneSet(browser, files));
    return sets[0].map((_, column) => median(sets.map((ratios) => ratios[column])));
  } finally {
    await browser.close();
  }
}

module.exports = { ratiosInChromium };
