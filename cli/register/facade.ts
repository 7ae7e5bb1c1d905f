import { parse } from "cjs-module-lexer";

/** An ES module with the exports of a CommonJS file in TypeScript, whose names Node cannot find in the source. */
export function facadeOf(filename: string, compiled: string): string {
  const { exports, reexports } = parse(compiled);
  const names = exports.filter((name) => name !== "default").map((name) => JSON.stringify(name));
  // To TypeScript, the default export of a .cts file is `module.exports`, whatever the file says.
  const hasOwnDefault =
    exports.includes("__esModule") && exports.includes("default") && filename.endsWith(".ts");
  return [
    `import { createRequire } from "node:module";`,
    `const all = createRequire(import.meta.url)(${JSON.stringify(filename)});`,
    `export default ${hasOwnDefault ? "all.default" : "all"};`,
    ...names.map((name, index) => `const _${index} = all[${name}]; export { _${index} as ${name} };`),
    ...reexports.map((specifier) => `export * from ${JSON.stringify(specifier)};`),
  ].join("\n");
}
