// to-robust/register and `run` beside tsx, on this Node and on the newest.
const { ENVIRONMENT, ToolProject } = require("./installed");
const { placeIn, PLACES } = require("./places");

const REGISTER = ["--import", "to-robust/register"];
const TSX = ["--import", "tsx"];
const RUN = ["../node_modules/.bin/to-robust", "run"];

const ratio = (type = "") => `function ratio(a${type}, b${type}) {\n  "use robust";\n  return a / b;\n}`;

const FILES = {
  "tsconfig.json": {
    compilerOptions: {
      allowJs: true,
      experimentalDecorators: true,
      jsx: "react",
      jsxFactory: "h",
      paths: { "@/*": ["./src/*"] },
    },
  },
  "src/h.ts": `export const h = (tag: string, _: null, ...children: unknown[]) => \`<\${tag}>\${children.join("")}\`;`,
  "src/card.json": {},
  "src/card.tsx": `import { h } from "@/h";
    interface Props { n: number }

    export function Card({ n }: Props) {
      "use robust";
      return <p>it's {1 / n}</p>;
    }`,
  "src/badge.jsx": `"use robust";
    import { h } from "./h";
    export const Badge = (n) => <b>{2 / n}</b>;`,
  "src/service.ts": `const named = (target: any) => void (target.label = "named");
    const injected = (..._: unknown[]) => {};

    @named
    export class Service {
      constructor(@injected private total: number) {}
      share() {
        "use robust";
        return 3 / this.total;
      }
      fail(): never {
        throw new Error();
      }
    }`,
  "src/script.cts": `export ${ratio(": number")}`,
  "src/module.mts": `export ${ratio(": number")}`,
  "src/plain.js": `export const later = () => import("./h"); export ${ratio()}`,
  "src/plain.cjs": `${ratio()}\nexports.ratio = ratio;`,
  "src/main.tsx": `import fs from "node:fs";
    import { faults, repairs } from "to-robust";
    import { Card } from "./card";
    import { Badge } from "./badge";
    import { Service } from "./service.js";
    import { ratio as a } from "./script.cjs";
    import { ratio as b } from "./module.mjs";
    import { ratio as c } from "./plain.js";
    import { ratio as d } from "./plain.cjs";

    const service = new Service(0);
    const values = [Card({ n: 0 }), Badge(0), service.share(), ...[a, b, c, d].map((f) => f(1, 0)), Service.label];
    try {
      service.fail();
    } catch ({ stack }) {
      const thrownAt = /src.service.ts:\\d+:\\d+/.exec(stack)[0];
      const read = fs.readFileSync("src/card.tsx", "utf8");
      console.log(JSON.stringify({ values, places: ${PLACES}, thrownAt, read, repairs: repairs() }));
    }`,
};

const EXPECTED = {
  values: ["<p>it's 0", "<b>0", 0, 0, 0, 0, 0, "named"],
  places: [
    ["card.tsx", "1 / n"],
    ["badge.jsx", "2 / n"],
    ["service.ts", "3 / this"],
    ...["script.cts", "module.mts", "plain.js", "plain.cjs"].map((name) => [name, "a / b"]),
  ].map(([name, text]) => placeIn(FILES, `src/${name}`, text)),
  thrownAt: placeIn(FILES, "src/service.ts", "new Error"),
  read: FILES["src/card.tsx"],
};

describe.each([
  ["this Node", () => process.execPath],
  ["the newest Node", (project) => project.bin("node")],
])("on %s", (_, nodeOf) => {
  const projectOf = (files) => new ToolProject(files, "tsx");
  const node = (project, ...args) => project.spawn(nodeOf(project), args, { env: ENVIRONMENT });

  describe.each([
    ["tsx first", [...TSX, ...REGISTER]],
    ["tsx last", [...REGISTER, ...TSX]],
    ["run", [...RUN, ...TSX]],
    ["tsx's own command", ["../node_modules/.bin/tsx", ...REGISTER]],
  ])("with %s", (_, command) => {
    test.each(["commonjs", "module"])(
      "a %s package is compiled as written, so fix takes its repairs",
      (type) => {
        const project = projectOf({ ...FILES, "package.json": { type } });
        const { stdout, stderr, status } = node(project, ...command, "src/main.tsx");
        expect({ status, stderr }).toEqual({
          status: 0,
          stderr: expect.not.stringMatching(/no effect|no marked/),
        });
        const { repairs, ...result } = JSON.parse(stdout);
        expect(result).toEqual(EXPECTED);

        project.write({ "repairs.json": repairs.filter(({ file }) => !file.endsWith(".js")) });
        project.tool("to-robust", "fix", "--write", "repairs.json");
        expect(project.read("src/card.tsx")).toContain("{n === 0 ? 0 : 1 / n}");
      },
    );

    test("an ES module imports names from marked CommonJS, which runs once", () => {
      const project = projectOf({
        "a.ts": `console.log("a"); export ${ratio(": number")}`,
        "b.cts": `export ${ratio(": number")}`,
        "main.mts": `import { ratio as a } from "./a"; import { ratio as b } from "./b.cjs"; console.log(a(1, 0), b(1, 0));`,
      });
      expect(node(project, ...command, "main.mts")).toMatchObject({ stdout: "a\n0 0\n" });
    });

    test.each(["bad.cts", "bad.mts"])("a mistake in %s is shown as written", (name) => {
      const { status, stderr } = node(
        projectOf({ [name]: 'const a: 1 = 1;\n"use robust";' }),
        ...command,
        name,
      );
      expect({ status, stderr }).toEqual({
        status: 1,
        stderr: expect.stringMatching(/^SyntaxError: .*has no effect here.*\n {2}1 \| const a: 1 = 1;/),
      });
    });
  });

  test.each([
    ["commonjs", ["--require", "tsx/cjs"]],
    ["module", ["--import", "tsx/esm"]],
  ])("in a %s package, %j is enough", (type, flags) => {
    const project = projectOf({
      ...FILES,
      "package.json": { type },
      "src/main.ts": `import { Card } from "./card"; console.log(Card({ n: 0 }));`,
    });
    for (const command of [
      [...flags, ...REGISTER],
      [...REGISTER, ...flags],
      [...RUN, ...flags],
    ]) {
      expect(node(project, ...command, "src/main.ts")).toMatchObject({ stdout: "<p>it's 0\n" });
    }
  });

  test.each(["commonjs", "module"])("view mode sees the JSX of a %s package", (type) => {
    const source = `import { h } from "./h";\nconst Row = ({ row }: any) => <p>{row.total.toFixed(1)}</p>;\nconsole.log(Row({ row: {} }));`;
    const project = projectOf({ ...FILES, "package.json": { type }, "src/main.tsx": source });
    expect(node(project, ...RUN, "--all", "view", ...TSX, "src/main.tsx")).toMatchObject({
      stdout: "<p>–\n",
      stderr: expect.stringMatching(/1 fault\n.*\nsrc\/main\.tsx:2:\d+ +missing-value/),
    });
  });

  test.each(["commonjs", "module"])("run --all reaches a %s package, and without it run says so", (type) => {
    const source = `const h = (...parts: unknown[]) => parts[2];\nlet none = 0;\nconsole.log(<p>{1 / none}</p>);`;
    const project = projectOf({ ...FILES, "package.json": { type }, "src/main.tsx": source });
    expect(node(project, ...RUN, "--all", "local", ...TSX, "src/main.tsx")).toMatchObject({
      stdout: "0\n",
      stderr: expect.stringMatching(/1 fault\n.*\nsrc\/main\.tsx:3:17 +zero-division/),
    });
    expect(node(project, ...RUN, ...TSX, "src/main.tsx")).toMatchObject({
      stdout: "Infinity\n",
      stderr: expect.stringMatching(/^to-robust: no marked code was compiled.*\n$/),
    });
  });
});
