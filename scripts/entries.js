// Writes the runtime's entries for the export conditions that need more than one of its two builds.
// Each is there to keep an application to one copy of the runtime, with one set of settings, listeners and faults.
const fs = require("node:fs");
const path = require("node:path");

/** Every application has the first two. */
const CORE = ["index", "helpers"];
const EXTRAS = ["server", "monitoring", "testing"];

function write(file, text) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
}

/**
 * For tools that resolve as a bundler does, with `module`, and may then leave the file to Node, as Nitro does.
 * The package's `imports` choose again: a bundler goes on to the ES modules, and Node or a tracer to CommonJS.
 */
function writeNodeEntries(dist) {
  for (const name of [...CORE, ...EXTRAS])
    write(path.join(dist, `node/${name}.mjs`), `export * from "#to-robust-${name}";\n`);
}

/**
 * On the Edge runtime, Next.js gives each layer of an application its own copy of a module. There the copy that loads
 * first serves them all, through a global. The extras are not part of it, so that a bundle holds only those that it
 * imports: they stay as they are, and the modules of the core that they import are replaced by the shared ones.
 */
function writeEdgeEntries(dist, buildId) {
  const esm = path.join(dist, "esm");
  const read = (file) => fs.readFileSync(path.join(esm, file), "utf8");
  const importsOf = (file) =>
    [...read(file).matchAll(/^(?:import|export)\b.*"(\.[^"]+)";$/gm)].map(([, request]) =>
      path.posix.join(file, "..", request),
    );
  const reachedFrom = (entries) => {
    const files = new Set(entries.map((name) => `${name}.js`));
    for (const file of files) for (const each of importsOf(file)) files.add(each);
    return files;
  };

  const core = reachedFrom(CORE);
  const extras = [...reachedFrom(EXTRAS)].filter((file) => !core.has(file));
  for (const file of extras) write(path.join(esm, "edge", file), read(file));

  const imported = extras.flatMap(importsOf).filter((file) => core.has(file));
  const shared = [...new Set([...CORE.map((name) => `${name}.js`), ...imported])];
  const names = shared.map((_, index) => `module${index}`);
  write(
    path.join(esm, "edge/shared.js"),
    shared.map((file, index) => `import * as ${names[index]} from "../${file}";\n`).join("") +
      `export default globalThis[Symbol.for("to-robust ${buildId}")] ??= [${names.join(", ")}];\n`,
  );
  for (const [index, file] of shared.entries()) {
    if (/^export let /m.test(read(file)))
      throw new Error(`${file} exports a variable, which the Edge entries would copy`);
    const exported = Object.keys(require(path.join(dist, "cjs/runtime", file)));
    const request = path.posix.relative(path.posix.dirname(file), "shared.js");
    write(
      path.join(esm, "edge", file),
      `import shared from "./${request}";\nexport const { ${exported.join(", ")} } = shared[${index}];\n`,
    );
  }
}

module.exports = { writeEdgeEntries, writeNodeEntries };
