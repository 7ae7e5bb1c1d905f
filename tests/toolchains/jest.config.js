module.exports = {
  globalSetup: "./install.js",
  testMatch: ["**/*.test.js"],
  testTimeout: 600_000,
  transform: {},
};
