// Builds the shop for production with Vite, plain or in view mode.
const fs = require("node:fs");
const { createRequire } = require("node:module");
const path = require("node:path");
const { pathToFileURL } = require("node:url");

const PLUGINS = {
  react: ["@vitejs/plugin-react", "default"],
  vue: ["@vitejs/plugin-vue", "default"],
  svelte: ["@sveltejs/vite-plugin-svelte", "svelte"],
};

const isPackage = (id) => /^(react|react-dom|vue|svelte|to-robust)(\/|$)/.test(id);

/** For each target, its entry and the settings of its build. */
const TARGETS = {
  server: ["server.js", { ssr: true, rollupOptions: { output: { format: "cjs" } } }],
  browser: ["browser.js", { rollupOptions: { output: { format: "iife", name: "shop" } } }],
  "own code": ["browser.js", { rollupOptions: { external: isPackage, output: { format: "es" } } }],
};

/** Returns a function that makes one build, and resolves to its file. */
function builderIn(tools) {
  const root = path.join(tools, "bench-shop");
  fs.rmSync(root, { recursive: true, force: true });
  fs.cpSync(path.join(__dirname, "shop"), root, { recursive: true });
  const load = (name) => import(pathToFileURL(createRequire(`${root}/`).resolve(name)));

  return async (framework, target, mode) => {
    const [name, exported] = PLUGINS[framework];
    const robust = mode === "view" ? (await load("to-robust/vite")).default({ all: "view" }) : [];
    const [entry, { rollupOptions, ...settings }] = TARGETS[target];
    const outDir = path.join(root, "dist", framework, target, mode);
    await (
      await load("vite")
    ).build({
      root,
      configFile: false,
      logLevel: "error",
      plugins: [robust, (await load(name))[exported]()],
      ssr: { noExternal: true },
      // A server that read this at each use would be slow on both sides, and flatter the ratio.
      define: { "process.env.NODE_ENV": JSON.stringify("production") },
      build: {
        ...settings,
        outDir,
        rollupOptions: {
          ...rollupOptions,
          input: path.join(root, framework, entry),
          preserveEntrySignatures: "strict",
          output: { ...rollupOptions.output, entryFileNames: "shop.cjs" },
        },
      },
    });
    return path.join(outDir, "shop.cjs");
  };
}

module.exports = { builderIn, FRAMEWORKS: Object.keys(PLUGINS) };
