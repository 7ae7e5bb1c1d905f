// Packs both packages, and installs to-robust beside the tools in a folder outside the checkout.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");

const CHECKOUT = path.join(__dirname, "../..");

const npm = (cwd, ...args) =>
  execFileSync("npm", [...args, "--no-audit", "--no-fund", "--loglevel=error"], { cwd, encoding: "utf8" });

module.exports = () => {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "to-robust-toolchains-")));
  process.on("exit", () => fs.rmSync(folder, { recursive: true, force: true }));
  const pack = (source) => path.join(folder, npm(folder, "pack", source).trim().split("\n").at(-1));
  const tarballs = { main: pack(CHECKOUT), runtime: pack(path.join(CHECKOUT, "runtime")) };
  const [tools, babel8] = ["tools", "babel-8"].map((name) => {
    const target = path.join(folder, name);
    fs.cpSync(path.join(__dirname, name), target, { recursive: true });
    npm(target, "install", "--prefer-offline", tarballs.main);
    return target;
  });
  process.env.TO_ROBUST_INSTALLED = JSON.stringify({ tarballs, tools, babel8 });
};
