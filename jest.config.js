const path = require("node:path");

// Set by the Babel 8 test to a folder with its own Babel and an installed to-robust.
const installation = process.env.TO_ROBUST_INSTALLATION;

const ENTRIES = {
  "to-robust": "runtime/index.ts",
  "to-robust/helpers": "runtime/helpers.ts",
  "to-robust/babel": "plugin/babel.ts",
  "to-robust/lambda": "lambda/index.ts",
  "to-robust/server": "runtime/server.ts",
  "to-robust/monitoring": "runtime/monitoring.ts",
  "to-robust/testing": "runtime/testing.ts",
};

const locate = (entry) =>
  installation
    ? require("node:module").createRequire(path.join(installation, "package.json")).resolve(entry)
    : `<rootDir>/${ENTRIES[entry]}`;

module.exports = {
  roots: ["<rootDir>/tests"],
  testMatch: ["**/*.test.js"],
  // These install packages and drive a browser: see `npm run test:toolchains`.
  testPathIgnorePatterns: ["<rootDir>/tests/toolchains/"],
  testEnvironment: "<rootDir>/tests/support/environment.js",
  setupFilesAfterEnv: ["<rootDir>/tests/support/setup.js"],
  testTimeout: 120_000,
  resolver: "<rootDir>/tests/support/resolver.js",
  moduleNameMapper: Object.fromEntries(Object.keys(ENTRIES).map((entry) => [`^${entry}$`, locate(entry)])),
};
