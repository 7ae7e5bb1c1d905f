// Lets tests run what the docs show.
const fs = require("node:fs");
const path = require("node:path");

const CHECKOUT = path.join(__dirname, "../..");

const PAGES = [
  "README.md",
  ...fs
    .readdirSync(path.join(CHECKOUT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

/** The text of a page, or of one of its sections. */
function textOf(page, heading) {
  const text = fs.readFileSync(path.join(CHECKOUT, page), "utf8");
  return heading ? text.split(/^## /m).find((part) => part.startsWith(`${heading}\n`)) : text;
}

/** The fenced blocks. One whose first line is a comment with a file's name is that file. */
function blocksIn(page, heading) {
  return [...textOf(page, heading).matchAll(/^```(\w*)\n([^]*?)^```/gm)].map(([, language, code]) => ({
    language,
    code,
    name: /^(?:\/\/|<!--) (\S+\.\w+)(?: -->)?\n/.exec(code)?.[1],
  }));
}

/** The code of the first block in a language. */
const codeIn = (page, language, heading) =>
  blocksIn(page, heading).find((block) => block.language === language).code;

function filesIn(page, heading) {
  const named = blocksIn(page, heading).filter(({ name }) => name);
  return Object.fromEntries(named.map(({ name, code }) => [name, code]));
}

module.exports = { blocksIn, codeIn, filesIn, PAGES, textOf };
