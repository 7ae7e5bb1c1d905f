const { open, serve } = require("./browser");
const { ToolProject } = require("./installed");
const { placeIn, PLACES } = require("./places");

const FILES = {
  "src/components/Share.astro": `---
"use robust";
interface Props { total: number }
const { total } = Astro.props;
const rule = \`
---
\`; // --- is no fence here
const share = (await Promise.resolve(1)) / (await Promise.resolve(total));
---
<b>{share}</b>`,
  "src/pages/[name].astro": `---
import { onFault } from "to-robust";
import Share from "../components/Share.astro";

export function getStaticPaths() {
  "use robust";
  onFault(({ file, line, column, count }) => console.log(" heard", [file, line, column].join(":"), count), { every: true });
  return ["moved", "page"].map((name) => ({ params: { name }, props: { at: ["page"].indexof(name) } }));
}
if (Astro.props.at === -1) return Astro.redirect("/page");
---
<Share total={0} /><Share total={0} /><Share total={4} /><i>{1 / Astro.props.at}</i>
<code>{"<!-- <script>"}{\`</script> -->\`}</code>
<script>document.title = "first";</script>
<script>
  import { faults } from "to-robust";

  function invert(n: number) {
    "use robust";
    return 2 / n;
  }
  document.body.insertAdjacentHTML("beforeend", "<output>" + [invert(scrollY), ${PLACES}]);
</script>`,
  "src/pages/whole.astro": `---
"use robust local";
const sizes = [1, 0];
export const last = [4].indexOf(4) / [].concat().length;
const shares = sizes.map((size) => 3 / size);
---
<p>{[last, ...shares].join()}</p>
<script is:inline>function inline() { "use robust"; }</script>`,
};

let project, printed;
beforeAll(() => {
  project = new ToolProject(FILES, "frameworks");
  printed = project.follow("Astro");
});

test("frontmatter is repaired where it is marked, and the template is left as it is", () => {
  expect(project.read("dist/page/index.html")).toMatch(/<b>0<.b>\s*<b>0<.b>\s*<b>0.25<.b>\s*<i>Infinity<.i>/);
  expect(project.read("dist/moved/index.html")).toContain("url=/page");
  expect(project.read("dist/whole/index.html")).toContain("<p>0,3,0</p>");
});

test("faults have their places as written, and all renders of a component share one record", () => {
  const inShare = placeIn(FILES, "src/components/Share.astro", "(await");
  expect(printed.match(/(?<= heard ).*/g)).toEqual(
    expect.arrayContaining([
      `${inShare} 1`,
      `${inShare} 2`,
      `${placeIn(FILES, "src/pages/whole.astro", "3 /")} 1`,
    ]),
  );
});

test("a script is repaired in the browser", async () => {
  const { textOf, errors } = await open(`${await serve(project.path("dist"))}page/index.html`);
  expect([await textOf("output"), errors]).toEqual([
    `0,${placeIn(FILES, "src/pages/[name].astro", "2 /")}`,
    [],
  ]);
});

test("an inline script, which cannot be compiled, gets the only warning", () => {
  expect(project.warnings.match(/^to-robust: .*not compiled/gm)).toEqual([
    'to-robust: src/pages/whole.astro: "use robust" was not compiled',
  ]);
});

test("the development server repairs frontmatter and scripts too", async () => {
  const server = await project.start("astro", "dev", "--host", "127.0.0.1", "--port", "0");
  expect(await server.textAt("/whole")).toContain(">0,3,0</p>");
  const { textOf } = await open(`${server.url}/page`);
  expect(await textOf("output")).toBe(`0,${placeIn(FILES, "src/pages/[name].astro", "2 /")}`);
});
