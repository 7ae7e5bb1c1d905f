// Installs one of the folders beside this file, with the packed to-robust, when a test first asks for it.
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");
const { npm } = require("./npm");

const { folder, locks, tarballs } = JSON.parse(process.env.TO_ROBUST_PACKED);

/** Test files run side by side, and may ask for the same folder. */
function exclusively(name, work) {
  const lock = path.join(locks, name);
  while (!fs.mkdirSync(lock, { recursive: true })) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
  }
  try {
    work();
  } finally {
    fs.rmdirSync(lock);
  }
}

/** Returns the folder that holds the node_modules. */
function install(name) {
  const [source, target] = [__dirname, folder].map((parent) => path.join(parent, name));
  const stamp = path.join(target, "installed.sha256");
  const inputs = [path.join(source, "package-lock.json"), tarballs.main].map((file) => fs.readFileSync(file));
  const hash = createHash("sha256").update(Buffer.concat(inputs)).digest("hex");
  exclusively(name, () => {
    if (fs.existsSync(stamp) && fs.readFileSync(stamp, "utf8") === hash) return;
    fs.rmSync(path.join(target, "node_modules/to-robust"), { recursive: true, force: true });
    fs.cpSync(source, target, { recursive: true });
    npm(target, "install", tarballs.main);
    fs.writeFileSync(stamp, hash);
  });
  return target;
}

module.exports = { install, tarballs };
