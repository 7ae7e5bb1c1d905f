// Each folder shows one rewrite. To accept a new output, run with UPDATE_FIXTURES=1.
const fs = require("node:fs");
const path = require("node:path");
const { compile } = require("../../support/compile");

const FOLDER = path.join(__dirname, "fixtures");

test.each(fs.readdirSync(FOLDER))("%s", (name) => {
  const [input, output] = ["input.js", "output.js"].map((file) => path.join(FOLDER, name, file));
  const code = `${compile(fs.readFileSync(input, "utf8"), {}, { filename: "input.js", sourceType: "unambiguous" })}\n`;
  if (process.env.UPDATE_FIXTURES) fs.writeFileSync(output, code);
  expect(code).toBe(fs.readFileSync(output, "utf8"));
});
