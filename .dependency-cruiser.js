// The layout of docs/internals.md, as `npm run lint` enforces it. Imports of types count too.

/** From the top down. Each may import only from those after it. */
const RUNTIME_LAYERS = [
  "[^/]+\\.ts$",
  "operations/",
  "contexts/",
  "(faults|engine)/",
  "repair/",
  "sites/",
  "model/",
  "support/",
].map((layer) => `^runtime/${layer}`);

const rule = (name, from, to) => ({ name, severity: "error", from, to });

module.exports = {
  forbidden: [
    rule("no-circles", {}, { circular: true }),
    rule("no-unresolved-files", {}, { path: "^\\.", couldNotResolve: true }),
    rule("runtime-imports-nothing-else", { path: "^runtime/" }, { pathNot: "^runtime/" }),
    rule("plugin-is-below-its-users", { path: "^plugin/" }, { path: "^(cli|bundlers)/" }),
    rule(
      "cli-and-bundlers-stay-apart",
      { path: "^(cli|bundlers)/" },
      { path: "^(cli|bundlers)/", pathNot: "^$1/" },
    ),
    rule(
      "runtime-is-reached-through-its-entries",
      { pathNot: "^runtime/" },
      { path: "^runtime/", pathNot: "^runtime/(index|helpers|tooling)\\.ts$" },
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
