// Next.js lifts a function marked "use server" or "use cache" to the top of its file, with the variables that it uses.
const path = require("node:path");
const esbuild = require("esbuild");
const { install } = require("./install");
const { compile, load, SETTINGS } = require("./readers-support");

const { transformSync } = require(require.resolve("next/dist/build/swc", { paths: [install("next")] }));

/** Stands for the modules that the lifted code imports. Bound arguments go to the client and back as they are. */
const SERVER = {
  registerServerReference: (action) => action,
  encryptActionBoundArgs: (_, ...values) => values,
  decryptActionBoundArgs: async (_, values) => values,
  cache: (kind, id, boundCount, work, args) => work(...args),
};

const REACT = { cache: (work) => work };

function lift(code) {
  const lifted = transformSync(code, {
    filename: path.resolve("page.js"),
    jsc: { parser: { syntax: "ecmascript" }, target: "es2022" },
    serverActions: {
      isReactServerLayer: true,
      isDevelopment: false,
      useCacheEnabled: true,
      hashSalt: "",
      cacheKinds: ["default"],
    },
  }).code;
  const module = { exports: {} };
  const imports = (name) => (name.startsWith("to-robust") ? load(name) : name === "react" ? REACT : SERVER);
  new Function("module", "require", esbuild.transformSync(lifted, { format: "cjs" }).code)(module, imports);
  return { lifted, ...module.exports };
}

load("to-robust").configure({ warn: false });

const RUNNING = SETTINGS.filter(({ all }) => all !== "ready");

describe.each(["use server", "use cache"])('a function marked "%s"', (directive) => {
  test.each(RUNNING)("is lifted, and still repaired, under %j", async (settings) => {
    const source = `export function Page(order) {
      const each = order.total / order.list.length;
      async function split(parts, rest = order.total / parts) {
        "${directive}";
        return [each / parts, rest, order.list.map((n) => n / parts)];
      }
      return [split, async ({ parts }) => { "${directive}"; return each / parts; }];
    }`;
    const { lifted, Page } = lift(compile(source, settings));
    expect(lifted).toContain("$$RSC_SERVER_");
    const [split, share] = Page({ total: 8, list: [2, 6] });
    expect([await split(2, 1), await split(0, 1), await share({ parts: 0 })]).toEqual([
      [2, 1, [1, 3]],
      [0, 1, [0, 0]],
      0,
    ]);
  });
});
