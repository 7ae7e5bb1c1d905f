// Holds docs/api.md to the package's entries and their declarations, which have the types too.
const path = require("node:path");
const ts = require("typescript");
const { exports: targets } = require("../../package.json");
const { textOf } = require("../support/docs");
const { CHECKOUT } = require("../support/project");

const PAGE = "docs/api.md";

const entries = Object.entries(targets)
  .filter(([subpath]) => subpath !== "./package.json")
  .map(([subpath, target]) => [
    path.posix.join("to-robust", subpath),
    path.join(CHECKOUT, target.types ?? target.replace(/\.js$/, ".d.ts")),
  ]);

const program = ts.createProgram(
  entries.map(([, declarations]) => declarations),
  { noLib: true, types: [] },
);

function namedExportsOf(declarations) {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(declarations));
  if (!module || module.exports.has("export=")) return [];
  return checker.getExportsOfModule(module).map(({ name }) => name);
}

/** An export is a link whose text is code that starts with its name. A helper is its name alone. */
function namesListedFor(entry) {
  const listing = entry === "to-robust/helpers" ? /`(\w+)`/g : /\[`(\w+)[^`]*`\]\(/g;
  return [...(textOf(PAGE, entry) ?? "").matchAll(listing)].map(([, name]) => name);
}

test.each(entries)("%s is listed with all its exports, and no others", (entry, declarations) => {
  const exported = namedExportsOf(declarations);
  if (exported.length === 0) expect(textOf(PAGE, "Other entries")).toContain(`\`${entry}\``);
  else expect(new Set(namesListedFor(entry))).toEqual(new Set(exported));
});
