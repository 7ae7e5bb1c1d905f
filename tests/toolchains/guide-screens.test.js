// Follows docs/screens.md, step by step. Its programs for Node are run by tests/examples/docs.test.js.
const { codeIn, filesIn, textOf } = require("../support/docs");
const { open, serve } = require("./browser");
const { ToolProject } = require("./installed");

const GUIDE = "docs/screens.md";
const SHOWN = /reads "(.*?)"/.exec(textOf(GUIDE, "Set up").replace(/\s+/g, " "))[1];

const setUp = (installation = "monitoring") => new ToolProject(filesIn(GUIDE, "Set up"), installation);

/** Builds the page, and gives its text and the lines of its console. */
async function visit(project) {
  project.tool("vite", "build");
  const { page } = await open("about:blank");
  const lines = [];
  page.on("console", (message) => lines.push(message.text()));
  await page.goto(await serve(project.path("dist")));
  const hasSettled = async () =>
    (await page.innerText("main")) !== "" || (await page.pageErrors()).length > 0;
  while (!(await hasSettled())) await page.waitForTimeout(50);
  return { text: await page.innerText("main"), lines };
}

const recordsIn = (lines) => lines.filter((line) => line.startsWith("{")).map((line) => JSON.parse(line));
const kindsIn = (lines) =>
  recordsIn(lines)
    .map(({ kind }) => kind)
    .sort();

test("the page survives, and its console's lines mend it for a build with no plugin", async () => {
  const project = setUp();
  const { text, lines } = await visit(project);
  expect(text).toBe(SHOWN);

  project.write({ "faults.log": lines.join("\n") });
  const [, name, ...args] = codeIn(GUIDE, "sh", "Fix").trim().split(" ");
  expect(project.tool(name, ...args)).toContain(codeIn(GUIDE, "diff", "Fix"));

  project.write({ "vite.config.mjs": "export default {};" });
  expect(await visit(project)).toEqual({ text: SHOWN, lines: [] });
});

test("the probe passes, and prints the guide's table", () => {
  const project = setUp().write(filesIn(GUIDE, "Probe"));
  const output = project.tool("vitest", "run", "--reporter=default", "--silent=false");
  expect(output).toContain(codeIn(GUIDE, "text", "Probe"));
});

test("while observing, the page crashes as before, and its fault is heard", async () => {
  const { text, lines } = await visit(setUp().write(filesIn(GUIDE, "Ship while observing")));
  expect(text).toBe("");
  expect(recordsIn(lines)[0]).toMatchObject({ outcome: "observed", file: "src/Order.jsx", property: "name" });
});

test("the listener for Sentry sends each fault", async () => {
  const start = `import { init } from "@sentry/browser";
    const log = (event) => void console.log(JSON.stringify(event.contexts["to-robust"]));
    const transport = () => ({ send: async () => ({}), flush: async () => true });
    init({ dsn: "http://key@127.0.0.1/1", defaultIntegrations: false, transport, beforeSend: log });`;
  const { lines } = await visit(setUp().write({ "src/faults.js": start + codeIn(GUIDE, "js", "Monitor") }));
  expect(kindsIn(lines)).toEqual(["missing-value", "wrong-type"]);
});

test.each(["Vue", "Svelte"])(
  "the page in %s shows the same, and reports the same faults",
  async (heading) => {
    const { text, lines } = await visit(setUp("tools").write(filesIn(GUIDE, heading)));
    expect(text).toBe(SHOWN);
    expect(kindsIn(lines)).toEqual(["missing-value", "wrong-type"]);
  },
);
