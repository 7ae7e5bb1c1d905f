// Packs both packages into a folder outside the checkout, where the tests then install what they need.
// Set TOOLCHAINS_FOLDER to keep that folder, and what is installed there, between runs.
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { npm } = require("./npm");

const CHECKOUT = path.join(__dirname, "../..");

const remove = (folder) => fs.rmSync(folder, { recursive: true, force: true });

module.exports = () => {
  const kept = process.env.TOOLCHAINS_FOLDER;
  if (kept) fs.mkdirSync(kept, { recursive: true });
  const folder = fs.realpathSync(kept || fs.mkdtempSync(path.join(os.tmpdir(), "to-robust-toolchains-")));
  const locks = fs.mkdtempSync(path.join(folder, "locks-"));
  process.on("exit", () => remove(kept ? locks : folder));
  const pack = (source) => path.join(folder, npm(folder, "pack", source).trim().split("\n").at(-1));
  const tarballs = { main: pack(CHECKOUT), runtime: pack(path.join(CHECKOUT, "runtime")) };
  process.env.TO_ROBUST_PACKED = JSON.stringify({ folder, locks, tarballs });
};
