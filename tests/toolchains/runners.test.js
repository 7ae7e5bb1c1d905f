// Tools that run TypeScript with no build.
const { ToolProject } = require("./installed");
const { placeIn, PLACES } = require("./places");

const FILES = {
  "src/stats.ts": `interface Row {
      n: number;
    }

    enum Start { Zero }

    export function mean(rows: Row[]): number {
      "use robust";
      const total: number = rows
        // @ts-expect-error
        .fitler(Boolean)
        .reduce((sum: number, row: Row) => sum + row.n, Start.Zero);
      return total / rows.length;
    }`,
  "src/report.ts": `import { faults, repairs } from "to-robust";
    import { mean } from "./stats";
    export const report = () => JSON.stringify({ value: mean([]), places: ${PLACES}, repairs: repairs() });`,
  "src/main.ts": `import { report } from "./report";
    console.log(report());`,
};

const EXPECTED = {
  value: 0,
  places: ["fitler", "total /"].map((text) => placeIn(FILES, "src/stats.ts", text)),
};

/** Whether `fix` takes the repairs. If it does not, it must have written nothing. */
function fixes(project, repairs) {
  expect(repairs).toHaveLength(2);
  project.write({ "repairs.json": repairs });
  const { status, stderr } = project.spawn(project.bin("to-robust"), ["fix", "--write", "repairs.json"]);
  if (status === 0) return project.read("src/stats.ts").includes(".filter(Boolean)");
  expect(stderr).toContain("refused src/stats.ts");
  expect(project.read("src/stats.ts")).toBe(FILES["src/stats.ts"]);
  return false;
}

test.each(["commonjs", "module"])("under tsx in a %s package, faults have the author's places", (type) => {
  const project = new ToolProject({ ...FILES, "package.json": { type } });
  const { repairs, ...result } = JSON.parse(project.follow("With tsx"));
  expect(result).toEqual(EXPECTED);
  expect(fixes(project, repairs)).toBe(true);
});

test("under ts-jest, faults have the author's places, and fix refuses the repairs", () => {
  const project = new ToolProject({
    ...FILES,
    "tsconfig.json": { compilerOptions: { module: "node16", isolatedModules: true } },
    "a.test.ts": `import { configure } from "to-robust";
      import { report } from "./src/report";
      configure({ warn: false });
      test("reports", () => void process.stdout.write(report()));`,
  });
  const { repairs, ...result } = JSON.parse(project.follow("With ts-jest"));
  expect(result).toEqual(EXPECTED);
  expect(fixes(project, repairs)).toBe(false);
});

describe("Bun", () => {
  test("runs marked code", () => {
    const project = new ToolProject(FILES, "bun");
    const { repairs, ...result } = JSON.parse(project.follow("Bun"));
    expect(result).toEqual(EXPECTED);
    expect(fixes(project, repairs)).toBe(true);
  });

  test("runs marked CommonJS, and JSX in a .js file", () => {
    const files = {
      "tsconfig.json": { compilerOptions: { jsx: "react", jsxFactory: "h" } },
      "src/old.cjs": `exports.old = (n) => { "use robust"; return 1 / n; };`,
      "src/older.js": `module.exports = (n) => { "use robust"; return 1 / n; };`,
      "src/tag.js": `const h = (tag, props, child) => child;
        export const tag = (n) => { "use robust"; return <b>{1 / n}</b>; };`,
      "src/main.ts": `import { old } from "./old.cjs";
        import older from "./older.js";
        import { tag } from "./tag.js";
        console.log(old(0), older(0), tag(0));`,
    };
    expect(new ToolProject(files, "bun").follow("Bun")).toBe("0 0 0\n");
  });

  test("builds it", () => {
    const script = `import robust from "to-robust/esbuild";
      await Bun.build({ entrypoints: ["src/main.ts"], outdir: "dist", minify: true, plugins: [robust()] });`;
    const project = new ToolProject({ ...FILES, "build.js": script }, "bun");
    project.tool("bun", "build.js");
    expect(JSON.parse(project.tool("bun", "dist/main.js"))).toMatchObject(EXPECTED);
  });
});
