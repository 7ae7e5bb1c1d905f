const { blocksIn, filesIn } = require("../support/docs");
const { Project } = require("../support/project");
const { install, tarballs } = require("./install");

const RECIPES = "docs/toolchains.md";

/** As in a user's shell, with nothing that reports home. */
const ENVIRONMENT = {
  ...process.env,
  NODE_ENV: undefined,
  JEST_WORKER_ID: undefined,
  NO_COLOR: "1",
  FORCE_COLOR: undefined,
  NEXT_TELEMETRY_DISABLED: "1",
  DO_NOT_TRACK: "1",
};

/** A project that finds the tools, and the packed to-robust, in the node_modules above it. */
class ToolProject extends Project {
  constructor(files, installation = "tools") {
    super({ "package.json": { private: true }, ...files }, install(installation));
  }

  bin(name) {
    return this.path(`../node_modules/.bin/${name}`);
  }

  tool(name, ...args) {
    return this.output(this.bin(name), args, { env: ENVIRONMENT });
  }

  /** Writes the files of a recipe in the docs, and runs its command. */
  follow(heading) {
    this.write(filesIn(RECIPES, heading));
    const { code } = blocksIn(RECIPES, heading).find(({ language }) => language === "sh");
    return this.tool(...code.trim().replace(/^npx /, "").split(" "));
  }
}

module.exports = {
  ENVIRONMENT,
  RECIPES,
  tarballs,
  ToolProject,
  get tools() {
    return install("tools");
  },
};
