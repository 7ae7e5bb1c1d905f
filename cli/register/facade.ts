import { pathToFileURL } from "node:url";
import { parse } from "cjs-module-lexer";
import { compile } from "./compile.js";
import { isTypeScript, isUserFile } from "./files.js";
import { formatOfTypeScript } from "./formats.js";
import { targetOf } from "./resolution.js";
import { sourceOf } from "./sources.js";
import type { Source } from "./sources.js";

const quote = JSON.stringify;

/** An ES module with the exports of a CommonJS file in TypeScript, whose names Node cannot find in the source. */
export function facadeOf(source: Source): string {
  const { own, names, others } = exportsOf(source);
  // To TypeScript a .cts file is plain CommonJS, whatever it says: its default is `module.exports`, and nothing is live.
  const isModule = source.file.endsWith(".ts") && own.includes("__esModule");
  const values = [
    ["default", isModule && own.includes("default") ? "all.default" : "all"],
    ...names.map((name) => [name, `all[${quote(name)}]`]),
  ];
  return [
    `import { createRequire } from "node:module";`,
    `const require = createRequire(import.meta.url);`,
    `const all = require(${quote(source.file)});`,
    `const live = require(${quote(require.resolve("./live-exports.js"))});`,
    isModule ? `live.observe(require.cache[${quote(source.file)}]);` : "",
    ...values.map(([name, value], index) => {
      const read = `_${index} = ${value}`;
      return `var _${index}; export { _${index} as ${quote(name)} }; ${isModule ? `live.follow(() => ${read})` : read};`;
    }),
    ...others.map((specifier) => `export * from ${quote(specifier)};`),
  ].join("\n");
}

/** `others` are the modules, exported whole, whose names Node can find for itself. */
function exportsOf(source: Source): { own: string[]; names: string[]; others: string[] } {
  const names = new Set<string>();
  const others: string[] = [];
  const files = new Set([source.file]);
  let own: string[] | undefined;
  for (const file of files) {
    const { exports, reexports } = parse(compile(sourceOf(file), "commonjs"));
    own ??= exports;
    for (const name of exports) if (name !== "default") names.add(name);
    for (const specifier of reexports) {
      const target = targetOf(specifier, file).file;
      if (target && isCommonJsInTypeScript(target)) files.add(target);
      else others.push(target ? pathToFileURL(target).href : specifier);
    }
  }
  return { own: own!, names: [...names], others };
}

const isCommonJsInTypeScript = (file: string): boolean =>
  isTypeScript(file) && isUserFile(file) && formatOfTypeScript(sourceOf(file)) === "commonjs";
