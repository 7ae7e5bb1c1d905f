// A user's project in a folder of its own, outside the checkout.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");

const CHECKOUT = path.join(__dirname, "../..");
const BIN = path.join(CHECKOUT, "dist/cjs/cli/bin.js");

const folders = [];
afterAll(() => folders.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));

class Project {
  constructor(files = {}, parent = os.tmpdir()) {
    this.folder = fs.realpathSync(fs.mkdtempSync(path.join(parent, "to-robust-test-")));
    folders.push(this.folder);
    this.write(files);
  }

  path(name) {
    return path.join(this.folder, name);
  }

  write(files) {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
      const isText = typeof content === "string" || Buffer.isBuffer(content);
      fs.writeFileSync(this.path(name), isText ? content : JSON.stringify(content));
    }
    return this;
  }

  read(name) {
    return fs.readFileSync(this.path(name), "utf8");
  }

  /** Makes the built checkout its to-robust. */
  link() {
    fs.mkdirSync(this.path("node_modules"), { recursive: true });
    fs.symlinkSync(CHECKOUT, this.path("node_modules/to-robust"), "junction");
    return this;
  }

  spawn(command, args, options) {
    return spawnSync(command, args, { cwd: this.folder, encoding: "utf8", ...options });
  }

  /** The standard output of a command that has to succeed. */
  output(command, args, options) {
    const { status, stdout, stderr, error } = this.spawn(command, args, options);
    if (status !== 0) throw error ?? new Error(`${command} ${args.join(" ")} failed:\n${stdout}\n${stderr}`);
    return stdout;
  }

  node(...args) {
    return this.output(process.execPath, args);
  }

  cli(...args) {
    return this.spawn(process.execPath, [BIN, ...args]);
  }
}

module.exports = { BIN, CHECKOUT, Project };
