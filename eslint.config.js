const js = require("@eslint/js");
const { defineConfig, globalIgnores } = require("eslint/config");
const globals = require("globals");
const typescript = require("typescript-eslint");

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
);
