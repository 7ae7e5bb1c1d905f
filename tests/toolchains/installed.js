const { spawn } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const path = require("node:path");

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
  NUXT_TELEMETRY_DISABLED: "1",
  ASTRO_TELEMETRY_DISABLED: "1",
  ASTRO_DISABLE_UPDATE_CHECK: "true",
  npm_config_update_notifier: "false",
  DO_NOT_TRACK: "1",
};

/** A project that finds the tools, and the packed to-robust, in the node_modules above it. */
class ToolProject extends Project {
  /** Added to the environment of its tools. */
  variables = {};

  constructor(files, installation = "tools") {
    super({ "package.json": { private: true }, ...files }, install(installation));
  }

  bin(name) {
    return this.path(`../node_modules/.bin/${name}`);
  }

  /** As under npx, so that an installation's own Node runs its tools. */
  get environment() {
    return { ...ENVIRONMENT, PATH: `${this.bin("")}${path.delimiter}${process.env.PATH}`, ...this.variables };
  }

  /** Its standard output. What it wrote to the other is left in `warnings`. */
  tool(name, ...args) {
    const { status, stdout, stderr, error } = this.spawn(this.command(name), args, { env: this.environment });
    if (status !== 0) throw error ?? new Error(`${name} ${args.join(" ")} failed:\n${stdout}\n${stderr}`);
    this.warnings = stderr;
    return stdout;
  }

  command(name) {
    return name === "node" && !fs.existsSync(this.bin(name)) ? process.execPath : this.bin(name);
  }

  /** Writes the files of a recipe in the docs, and runs its command. */
  follow(heading) {
    this.write(filesIn(RECIPES, heading));
    const { code } = blocksIn(RECIPES, heading).find(({ language }) => language === "sh");
    const [name, ...args] = code.trim().replace(/^npx /, "").split(" ");
    return this.tool(name, ...args);
  }

  /** Starts a server on a free port, which it must print, and keeps it until the test file ends. */
  async start(name, ...args) {
    const child = spawn(this.command(name), args, { cwd: this.folder, env: this.environment });
    servers.push(child);
    const server = {
      url: undefined,
      output: "",
      textAt: async (route) => (await fetch(server.url + route)).text(),
      /** Its output reaches us apart from its answers. */
      async untilPrinted(text) {
        for (let tries = 0; tries < 100 && !server.output.includes(text); tries++)
          await new Promise((resolve) => setTimeout(resolve, 100));
      },
    };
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
