const fs = require("node:fs");
const path = require("node:path");
const { CHECKOUT } = require("../support/project");
const { open, serve } = require("./browser");
const { ToolProject } = require("./installed");

const orders = (grinder, roaster) =>
  `Espresso machine Mar 2, 2026 $440 Grinder Mar 4, 2026 ${grinder} Roaster ${roaster} $495`;

const WHOLE = {
  Sales: "$1,210",
  Growth: "+10%",
  Rating: "4.5 of 5",
  Manager: "Ada",
  Orders: orders("$325", "Mar 5, 2026"),
};

const CRASHED = "Crashed TypeError";

const AT_FIRST = {
  plain: {
    ...WHOLE,
    Growth: "+∞%",
    Rating: CRASHED,
    Manager: CRASHED,
    Orders: orders("$NaN", "Invalid Date"),
  },
  robust: { ...WHOLE, Growth: "–", Manager: "–", Orders: orders("–", "–") },
};

const BROKEN = /Crashed|NaN|∞|Infinity|undefined|Invalid Date|1970/;

let project;
let address;

beforeAll(async () => {
  project = new ToolProject();
  const filter = (file) => !/^(node_modules|dist)$/.test(path.basename(file));
  fs.cpSync(path.join(CHECKOUT, "examples/dashboard"), project.folder, { recursive: true, filter });
  project.tool("vite", "build");
  address = await serve(project.path("dist"), { "Content-Security-Policy": "default-src 'self'" });
});

async function visit(url = address) {
  const { page, errors, textOf } = await open(url);
  await textOf("tbody tr");
  const lines = async (selector) =>
    (await page.locator(selector).allInnerTexts()).map((text) => text.split(/[\n\t]+/));
  const cardsOf = async (side) =>
    Object.fromEntries((await lines(`#${side} article`)).map(([title, ...rest]) => [title, rest.join(" ")]));
  const ways = await page
    .locator("select")
    .evaluateAll((selects) =>
      selects.map(({ name, options }) => [name, [...options].map(({ value }) => value)]),
    );
  async function damage(field, way) {
    await page.selectOption(`[name="${field}"]`, way);
    await page.waitForSelector("main:not(:has([aria-busy]))");
  }
  return {
    page,
    errors,
    textOf,
    ways,
    damage,
    sides: async () => ({ plain: await cardsOf("plain"), robust: await cardsOf("robust") }),
    faults: async () => (await lines("tbody tr")).map((cells) => cells.join(" ")),
    async mend() {
      for (const [field] of ways) await damage(field, "whole");
    },
  };
}

test("the production build shows both sides and the faults, with no unsafe-eval", async () => {
  const { page, errors, sides, faults } = await visit();
  if (process.env.SCREENSHOT) {
    await page.setViewportSize({ width: 800, height: 400 });
    await page.screenshot({ path: process.env.SCREENSHOT, fullPage: true });
  }
  expect(await sides()).toEqual(AT_FIRST);
  expect(await faults()).toEqual([
    "bad-text Growth src/shop.jsx:48:33 repaired",
    "wrong-type Rating src/shop.jsx:51:53 repaired",
    "missing-value Manager src/shop.jsx:53:54 repaired",
    "bad-text Orders src/shop.jsx:61:16 repaired",
    "bad-text day src/shop.jsx:10:23 repaired",
  ]);
  // React logs the plain side's crashes.
  expect(errors).toEqual([
    expect.stringContaining("toFixed is not a function"),
    expect.stringContaining("Cannot read properties of null (reading 'name')"),
  ]);
});

test("whole data looks the same on both sides, and new damage shows as a new fault", async () => {
  const { damage, mend, sides, faults } = await visit();
  await mend();
  expect(await sides()).toEqual({ plain: WHOLE, robust: WHOLE });
  const before = await faults();
  await damage("rating", "null");
  expect(await sides()).toEqual({
    plain: { ...WHOLE, Rating: CRASHED },
    robust: { ...WHOLE, Rating: "– of 5" },
  });
  expect(await faults()).toEqual([...before, expect.stringMatching(/^missing-value Rating /)]);
});

test("a reply that is an error shows the loader's own panel on both sides, and is no fault", async () => {
  const { damage, textOf, sides, faults } = await visit();
  const before = await faults();
  await damage("reply", "error");
  for (const side of ["plain", "robust"])
    expect(await textOf(`#${side} .error-panel`)).toMatch(/^The shop could not be loaded/);
  expect([await sides(), await faults()]).toEqual([{ plain: {}, robust: {} }, before]);
});

test("whatever the damage, the robust side is never broken, and differs only where the plain side is", async () => {
  const { ways, damage, mend, sides } = await visit();
  const fields = ways.filter(([field]) => field !== "reply");
  expect(fields).toHaveLength(6);
  await mend();
  for (const [field, all] of fields) {
    expect(all).toEqual(["whole", "empty", "null", "deleted", "mistyped"]);
    for (const way of all.toReversed()) {
      await damage(field, way);
      const { plain, robust } = await sides();
      const expected = Object.entries(plain).map(([title, text]) => [
        title,
        // A placeholder, a list with nothing in it, or the right value made from the wrong type.
        BROKEN.test(text) ? expect.stringMatching(/–|^$|^4\.5 of 5$/) : text,
      ]);
      expect({ field, way, robust }).toEqual({ field, way, robust: Object.fromEntries(expected) });
      expect(Object.values(robust).join()).not.toMatch(BROKEN);
    }
  }
});

test("the dev server shows the same page", async () => {
  const { url } = await project.start("vite", "--host", "127.0.0.1", "--port", "0");
  const { sides } = await visit(url);
  expect(await sides()).toEqual(AT_FIRST);
});
