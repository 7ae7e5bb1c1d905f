module.exports = {
  globalSetup: "./pack.js",
  testMatch: ["**/*.test.js"],
  testTimeout: 600_000,
  // Much of the time goes in waiting for npm and for servers, so no core is held back.
  maxWorkers: "100%",
  transform: {},
};
