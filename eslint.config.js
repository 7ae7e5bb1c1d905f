const js = require("@eslint/js");
const { defineConfig, globalIgnores } = require("eslint/config");
const globals = require("globals");
const typescript = require("typescript-eslint");

const forbidImports = (regex, message) => ({
  "no-restricted-imports": ["error", { patterns: [{ regex, message }] }],
});

module.exports = defineConfig(
  globalIgnores(["**/dist/", "coverage/", "tests/plugin/rewrite/fixtures/", "tests/released/*/"]),
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["**/*.ts", "**/*.mts"], extends: [typescript.configs.recommended] },
  { files: ["tests/**"], languageOptions: { globals: globals.jest } },
  {
    files: ["**/*.jsx"],
    languageOptions: { globals: globals.browser, parserOptions: { ecmaFeatures: { jsx: true } } },
  },
  {
    files: ["runtime/**"],
    rules: forbidImports("^[^.]|/(plugin|cli)/", "The runtime imports nothing outside itself."),
  },
  { files: ["plugin/**"], rules: forbidImports("/cli/", "Imports run one way: cli → plugin → runtime.") },
);
