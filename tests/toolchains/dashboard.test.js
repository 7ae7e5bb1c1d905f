const { once } = require("node:events");
const fs = require("node:fs");
const http = require("node:http");
const { createRequire } = require("node:module");
const path = require("node:path");
const { CHECKOUT } = require("../support/project");
const { ToolProject, tools } = require("./installed");

const { chromium } = createRequire(path.join(tools, "package.json"))("playwright-core");

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

function findChromium() {
  const found = process.env.PATH.split(path.delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => path.join(folder, name)))
    .find(fs.existsSync);
  if (!found) throw new Error("This test needs chromium on PATH");
  return found;
}

function build(changes) {
  const project = new ToolProject();
  const filter = (file) => !/^(node_modules|dist)$/.test(path.basename(file));
  fs.cpSync(path.join(CHECKOUT, "examples/dashboard"), project.folder, { recursive: true, filter });
  project.write(changes).tool("vite", "build");
  return project.path("dist");
}

async function serve(folder) {
  const server = http.createServer(({ url }, response) => {
    const file = path.join(folder, url === "/" ? "index.html" : url);
    if (!fs.existsSync(file)) return response.writeHead(204).end();
    const headers = {
      "Content-Type": TYPES[path.extname(file)],
      "Content-Security-Policy": "default-src 'self'",
    };
    response.writeHead(200, headers).end(fs.readFileSync(file));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

/** Set SCREENSHOT_FOLDER to keep a picture of each page. */
async function visit(name, folder, readySelector) {
  const server = await serve(folder);
  const args = ["--disable-background-networking", "--disable-component-update", "--disable-sync"];
  const browser = await chromium.launch({ executablePath: findChromium(), args });
  try {
    const page = await browser.newPage({ viewport: { width: 1000, height: 480 } });
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await page.waitForSelector(readySelector);
    const { SCREENSHOT_FOLDER } = process.env;
    if (SCREENSHOT_FOLDER) await page.screenshot({ path: path.join(SCREENSHOT_FOLDER, `${name}.png`) });
    const read = async (selector) =>
      (await page.locator(selector).allInnerTexts()).map((text) => text.replace(/\s+/g, " "));
    return { cards: await read(".card"), faults: await read("tbody tr"), errors };
  } finally {
    await browser.close();
    server.close();
  }
}

test("the production build shows repaired values and its faults, with no unsafe-eval", async () => {
  expect(await visit("robust", build({}), "tbody tr")).toEqual({
    cards: [
      "Checkout 50% done 10 hours planned",
      "Search 67% done 13 hours planned",
      "Mobile 0% done 0 hours planned",
      "Open tasks 2 Receipts, Ranking",
    ],
    faults: [
      "src/cards.jsx:7:45 undefined-operand repaired",
      "src/cards.jsx:6:31 zero-division repaired",
      "src/cards.jsx:19:16 missing-method called filter",
    ],
    errors: [],
  });
});

test("without the plugin it shows NaN, and a card crashes", async () => {
  const { cards } = await visit("plain", build({ "vite.config.mjs": "export default {};" }), "[role=alert]");
  expect(cards.slice(1)).toEqual([
    "Search 67% done NaN hours planned",
    "Mobile NaN% done 0 hours planned",
    expect.stringContaining("fitler is not a function"),
  ]);
});
