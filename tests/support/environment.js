// Hands the tests a Babel that Node itself has loaded, since Babel 8 is an ES module that jest cannot require.
const { createRequire } = require("node:module");
const path = require("node:path");
const { TestEnvironment } = require("jest-environment-node");

module.exports = class extends TestEnvironment {
  constructor(config, context) {
    super(config, context);
    const root = process.env.TO_ROBUST_INSTALLATION ?? config.projectConfig.rootDir;
    this.global.babelUnderTest = {
      root,
      babel: createRequire(path.join(root, "package.json"))("@babel/core"),
    };
  }
};
