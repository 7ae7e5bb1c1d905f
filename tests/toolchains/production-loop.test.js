// From a fault in a production build to a page that needs no plugin.
const { once } = require("node:events");
const fs = require("node:fs");
const http = require("node:http");
const { open, serve } = require("./browser");
const { ToolProject } = require("./installed");

const ORDERS = [
  { id: 1, buyer: { name: " Ada " }, total: 12.5, tags: ["gift"] },
  { id: 2, buyer: null, total: "7", tags: ["rush"] },
  { id: 3, buyer: { name: "Private Person" }, total: 3 },
];

const LIST = `export function Orders({ orders }) {
  return <ul>{orders.map((order) => <Order key={order.id} order={order} />)}</ul>;
}

function Order({ order }) {
  const tags = order.tags.map((tag) => <i key={tag}>{tag}</i>);
  return (
    <li>
      <b>{order.buyer.name.trim()}</b> owes <span>{order.total.toFixed(2)}</span> {tags}
    </li>
  );
}
`;

/** It moves every line that the log names, and puts other code there. */
const EDITED_LIST = `function Heading({ page }) {
  return <h1>{page.title.toUpperCase()}</h1>;
}

${LIST.replace("<ul>", '<><Heading page={{ title: "Orders" }} /><ul>').replace("</ul>", "</ul></>")}`;

const configWith = (options) => `import react from "@vitejs/plugin-react";
  ${options ? 'import robust from "to-robust/vite";' : ""}
  export default { plugins: [react(), ${options ? `robust(${JSON.stringify(options)})` : ""}] };`;

const appFor = (api) => ({
  "package.json": { type: "module" },
  ".gitignore": "dist\nnode_modules\n*.log\n",
  "index.html": `<div id="app"></div><script type="module" src="/src/main.jsx"></script>`,
  "src/orders.jsx": LIST,
  "src/main.jsx": `import { flushSync } from "react-dom";
    import { createRoot } from "react-dom/client";
    import { onFault } from "to-robust";
    import { Orders } from "./orders";

    const sent = [];
    onFault((fault) => sent.push(fetch("${api}/faults", { method: "POST", body: JSON.stringify(fault) })));
    const orders = await (await fetch("${api}/orders")).json();
    flushSync(() => createRoot(document.getElementById("app")).render(<Orders orders={orders} />));
    await Promise.all(sent);
    document.body.insertAdjacentHTML("beforeend", "<output>done</output>");`,
});

/** It logs faults as real servers do: with a prefix, the record under a key, and other lines between. */
async function startApi() {
  const lines = [];
  const server = http.createServer(async (request, response) => {
    response.setHeader("Access-Control-Allow-Origin", "*");
    if (request.url === "/orders") return response.end(JSON.stringify(ORDERS));
    const fault = JSON.parse(Buffer.concat(await request.toArray()));
    const time = new Date().toISOString();
    lines.push(`${time} INFO POST /faults`, `${time} WARN ${JSON.stringify({ msg: "from a page", fault })}`);
    response.end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { server, lines, url: `http://127.0.0.1:${server.address().port}` };
}

/** Builds for production, with the plugin if there are options for it, and shows the page. */
async function release(project, options) {
  project.write({ "vite.config.js": configWith(options) }).tool("vite", "build");
  const { page, errors, textOf } = await open(await serve(project.path("dist")));
  await textOf("output");
  return { rows: await page.locator("li").allInnerTexts(), errors };
}

function commit(project, message) {
  const git = (...args) =>
    project.output("git", ["-c", "user.name=test", "-c", "user.email=test@example.com", ...args]);
  if (!fs.existsSync(project.path(".git"))) git("init", "--quiet");
  git("add", "--all");
  git("commit", "--quiet", "--message", message);
}

let api;
beforeEach(async () => (api = await startApi()));
afterEach(() => api.server.close().closeAllConnections());

test.each([
  [{ all: "view" }, "– owes 7.00 rush"],
  [{ all: "local", wide: true }, "owes 7.00 rush"],
])("a page's log mends its source, though that has been edited since: %j", async (options, damagedRow) => {
  const project = new ToolProject(appFor(api.url));
  const crash = await release(project);
  expect(crash).toEqual({ rows: [], errors: [expect.stringContaining("Cannot read properties of null")] });

  commit(project, "Show the orders");
  const repaired = await release(project, options);
  expect(repaired).toEqual({
    rows: ["Ada owes 12.50 gift", damagedRow, "Private Person owes 3.00"],
    errors: [],
  });
  project.write({ "server.log": api.lines.splice(0).join("\n") });
  expect(project.read("server.log")).not.toMatch(/Private|rush/);

  commit(project.write({ "src/orders.jsx": EDITED_LIST }), "Add a heading");
  project.tool("to-robust", "fix", "--write", "server.log");
  const mended = project.read("src/orders.jsx");
  expect(mended).toContain(EDITED_LIST.slice(0, EDITED_LIST.indexOf("function Order(")));
  expect(mended).not.toContain("robust");

  expect(await release(project)).toEqual(repaired);
  expect(api.lines).toEqual([]);
});
