// Lets tests run what the docs show.
const fs = require("node:fs");
const path = require("node:path");

/** The fenced blocks of a page, or of one of its sections. A block that opens with `// name.js` is that file. */
function blocksIn(page, heading) {
  const text = fs.readFileSync(path.join(__dirname, "../..", page), "utf8");
  const section = heading ? text.split(/^## /m).find((part) => part.startsWith(`${heading}\n`)) : text;
  return [...section.matchAll(/^```(\w*)\n([^]*?)^```/gm)].map(([, language, code]) => ({
    language,
    code,
    name: /^\/\/ (\S+\.\w+)\n/.exec(code)?.[1],
  }));
}

function filesIn(page, heading) {
  const named = blocksIn(page, heading).filter(({ name }) => name);
  return Object.fromEntries(named.map(({ name, code }) => [name, code]));
}

module.exports = { blocksIn, filesIn };
