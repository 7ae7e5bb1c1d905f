const path = require("node:path");
const { blocksIn, filesIn } = require("../support/docs");
const { Project } = require("../support/project");

const { tarballs, tools, babel8 } = JSON.parse(process.env.TO_ROBUST_INSTALLED);
const RECIPES = "docs/toolchains.md";

/** A project that finds the tools, and the packed to-robust, in the node_modules above it. */
class ToolProject extends Project {
  constructor(files) {
    super({ "package.json": { private: true }, ...files }, tools);
  }

  tool(name, ...args) {
    return this.output(path.join(tools, "node_modules/.bin", name), args, {
      env: { ...process.env, NODE_ENV: undefined },
    });
  }

  /** Writes the files of a recipe in the docs, and runs its command. */
  follow(heading) {
    this.write(filesIn(RECIPES, heading));
    const { code } = blocksIn(RECIPES, heading).find(({ language }) => language === "sh");
    return this.tool(...code.trim().split(" ").slice(1));
  }
}

module.exports = { babel8, RECIPES, tarballs, ToolProject, tools };
