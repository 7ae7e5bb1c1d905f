// Shows a page in Chromium.
const { once } = require("node:events");
const fs = require("node:fs");
const http = require("node:http");
const { createRequire } = require("node:module");
const path = require("node:path");
const { install } = require("./install");

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

function findChromium() {
  const found = process.env.PATH.split(path.delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => path.join(folder, name)))
    .find(fs.existsSync);
  if (!found) throw new Error("This test needs chromium on PATH");
  return found;
}

let launching;
const servers = [];

afterAll(async () => {
  await (await launching)?.close();
  for (const server of servers) server.close();
});

/** Opens a page, in the one browser of this test file. `errors` goes on filling while the page is open. */
async function open(url) {
  const { chromium } = createRequire(path.join(install("tools"), "package.json"))("playwright-core");
  const args = ["--disable-background-networking", "--disable-component-update", "--disable-sync"];
  const browser = await (launching ??= chromium.launch({ executablePath: findChromium(), args }));
  const page = await browser.newPage();
  page.setDefaultTimeout(60_000);
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  await page.goto(url);
  const textOf = (selector) =>
    page
      .innerText(selector)
      .catch((error) => Promise.reject(new Error([error.message, ...errors].join("\n"))));
  return { page, errors, textOf };
}

/** Serves a folder until the test file ends, and returns its address. */
async function serve(folder, headers = {}) {
  const server = http.createServer(({ url }, response) => {
    const file = path.join(folder, url === "/" ? "index.html" : url);
    if (!fs.existsSync(file)) return response.writeHead(url === "/favicon.ico" ? 204 : 404).end();
    response
      .writeHead(200, { "Content-Type": TYPES[path.extname(file)], ...headers })
      .end(fs.readFileSync(file));
  });
  servers.push(server);
  await once(server.listen(0, "127.0.0.1"), "listening");
  return `http://127.0.0.1:${server.address().port}/`;
}

module.exports = { open, serve };
