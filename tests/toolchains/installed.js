const { spawn } = require("node:child_process");
const { once } = require("node:events");

const servers = [];

// Registered first, so that the servers stop before their folders are removed.
afterAll(() => Promise.all(servers.map((child) => child.kill() && once(child, "exit"))));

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
    const [name, ...args] = code.trim().replace(/^npx /, "").split(" ");
    return name === "node" ? this.node(...args) : this.tool(name, ...args);
  }

  /** Starts a server on a free port, which it must print, and keeps it until the test file ends. */
  async start(name, ...args) {
    const child = spawn(this.bin(name), args, { cwd: this.folder, env: ENVIRONMENT });
    servers.push(child);
    const server = { url: undefined, output: "" };
    await new Promise((resolve, reject) => {
      child.on("exit", () => reject(new Error(`${name} stopped:\n${server.output}`)));
      for (const stream of [child.stdout, child.stderr]) {
        stream.on("data", (text) => {
          server.output += text;
          server.url ??= /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec(server.output)?.[0];
          if (server.url) resolve();
        });
      }
    });
    return server;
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
