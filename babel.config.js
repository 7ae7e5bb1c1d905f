// Lets jest run the TypeScript source. Packages are built by tsc: see scripts/build.js.
module.exports = {
  presets: [["@babel/preset-env", { targets: { node: "20" } }], "@babel/preset-typescript"],
};
