const fs = require("node:fs");
const path = require("node:path");
const { PAGES, textOf } = require("../support/docs");
const { CHECKOUT } = require("../support/project");

const proseOf = (page) => textOf(page).replace(/^```[^]*?^```/gm, "");

const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

/** The links within the repository, each with its target as a path from the top. */
const linksIn = (page) =>
  [...proseOf(page).matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)].map(([text, name, anchor]) => ({
    text,
    target: name ? path.posix.join(page, "..", name) : page,
    anchor,
  }));

const isBroken = ({ target, anchor }) =>
  !fs.existsSync(path.join(CHECKOUT, target)) ||
  (anchor !== undefined && !anchorsOf(target).includes(anchor));

test.each([...PAGES, "runtime/README.md", "examples/dashboard/README.md"])(
  "the links of %s lead somewhere",
  (page) => {
    const broken = linksIn(page).filter(isBroken);
    expect(broken.map(({ text }) => text)).toEqual([]);
  },
);

test("the README links to every page", () => {
  const linked = ["README.md", ...linksIn("README.md").map(({ target }) => target)];
  expect(PAGES.filter((page) => !linked.includes(page))).toEqual([]);
});

test("the pages that the source mentions exist", () => {
  const mentions = ["runtime", "plugin", "writer", "lambda", "cli", "bundlers"]
    .flatMap((part) =>
      fs.readdirSync(path.join(CHECKOUT, part), { recursive: true }).map((name) => path.join(part, name)),
    )
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) => [...textOf(file).matchAll(/\b(docs\/[\w-]+\.md)(?:#([\w-]+))?/g)])
    .map(([, target, anchor]) => ({ target, anchor }));
  expect(mentions).not.toEqual([]);
  expect(mentions.filter(isBroken)).toEqual([]);
});
