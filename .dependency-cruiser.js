// The layout of docs/internals.md, as `npm run lint` enforces it. Imports of types count too.

/** From the top down. Each may import only from those after it. */
const RUNTIME_LAYERS = [
  "[^/]+\\.ts$",
  "(tooling|monitoring|probe)/",
  "(operations|view)/",
  "contexts/",
  "(faults|engine)/",
  "repair/",
  "sites/",
  "model/",
  "support/",
].map((layer) => `^runtime/${layer}`);

/** From the top down, each with the files that the parts above it may import. */
const PARTS = [
  ["lambda", "index\\.ts$"],
  ["writer", "(records|write)\\.ts$"],
  ["plugin", "(setup|compile|source|standalone)\\.ts$"],
  ["runtime", "((index|helpers)\\.ts$|tooling/)"],
];

const rule = (name, from, to) => ({ name, severity: "error", from, to });

module.exports = {
  forbidden: [
    rule("no-circles", {}, { circular: true }),
    rule("no-unresolved-files", {}, { path: "^\\.", couldNotResolve: true }),
    rule(
      "runtime-imports-nothing-else",
      { path: "^runtime/" },
      { pathNot: "^runtime/|^(node:)?async_hooks$" },
    ),
    rule(
      "only-servers-need-node",
      { path: "^runtime/(?!server\\.ts)" },
      { path: "async_hooks$|^runtime/server\\.ts" },
    ),
    ...PARTS.flatMap(([part, entries], index) => [
      rule(
        "parts-import-downwards",
        { path: `^${part}/` },
        {
          path: ["cli", "bundlers", ...PARTS.slice(0, index).map(([above]) => above)].map(
            (above) => `^${above}/`,
          ),
        },
      ),
      rule(
        "a-part-is-reached-through-its-entries",
        { pathNot: `^${part}/` },
        { path: `^${part}/`, pathNot: `^${part}/${entries}` },
      ),
    ]),
    rule(
      "cli-and-bundlers-stay-apart",
      { path: "^(cli|bundlers)/" },
      { path: "^(cli|bundlers)/", pathNot: "^$1/" },
    ),
    ...RUNTIME_LAYERS.slice(1).map((layer, index) =>
      rule("runtime-layers-import-downwards", { path: layer }, { path: RUNTIME_LAYERS.slice(0, index + 1) }),
    ),
    rule("engine-knows-no-kind", { path: "^runtime/engine/" }, { path: "^runtime/faults/" }),
    rule(
      "a-kind-stands-alone",
      { path: "^runtime/faults/([^/]+)/" },
      { path: "^runtime/(faults|engine)/", pathNot: "^runtime/faults/$1/" },
    ),
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    exclude: { path: "^runtime/dist/" },
    tsPreCompilationDeps: true,
  },
};
