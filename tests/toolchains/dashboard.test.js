const fs = require("node:fs");
const path = require("node:path");
const { CHECKOUT } = require("../support/project");
const { open, serve } = require("./browser");
const { ToolProject } = require("./installed");

const WHOLE = {
  Sales: "$1,210",
  Growth: "+10%",
  Shipping: "$50",
  "Mean order": "$403",
  "Best rating": "5 of 5",
  Manager: "Ada",
};

const AT_FIRST = {
  plain: { ...WHOLE, Growth: "+∞%", Shipping: "$NaN", Manager: "Crashed TypeError" },
  robust: {
    ...WHOLE,
    Growth: "n/a zero-division",
    Shipping: "n/a undefined-operand",
    Manager: "n/a missing-value",
  },
};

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
  const fields = await page.locator("select").evaluateAll((selects) => selects.map(({ name }) => name));
  const damage = (field, way) => page.selectOption(`[name="${field}"]`, way);
  return {
    page,
    errors,
    fields,
    damage,
    sides: async () => ({ plain: await cardsOf("plain"), robust: await cardsOf("robust") }),
    faults: async () => (await lines("tbody tr")).map((cells) => cells.join(" ")),
    async mend() {
      for (const field of fields) await damage(field, "whole");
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
    "zero-division growth src/figures.js:9:10 repaired",
    "undefined-operand shipping src/figures.js:14:31 repaired",
    "missing-value manager src/figures.js:27:10 repaired",
  ]);
  // React logs the plain side's crash.
  expect(errors).toEqual([expect.stringContaining("Cannot read properties of null (reading 'name')")]);
});

test("whole data looks the same on both sides, and new damage shows as a new fault", async () => {
  const { damage, mend, sides, faults } = await visit();
  await mend();
  expect(await sides()).toEqual({ plain: WHOLE, robust: WHOLE });
  await damage("ratings", "null");
  expect(await sides()).toEqual({
    plain: { ...WHOLE, "Best rating": "Crashed TypeError" },
    robust: { ...WHOLE, "Best rating": "n/a missing-value" },
  });
  expect((await faults()).slice(3)).toContainEqual(expect.stringMatching(/^missing-value bestRating /));
});

test("whatever the damage, the robust side says n/a just where the plain side is broken", async () => {
  const { fields, damage, mend, sides } = await visit();
  expect(fields).toHaveLength(6);
  await mend();
  for (const field of fields) {
    for (const way of ["empty", "null", "deleted", "whole"]) {
      await damage(field, way);
      const { plain, robust } = await sides();
      const expected = Object.entries(plain).map(([title, text]) => [
        title,
        /Crashed|NaN|∞|Infinity|undefined/.test(text) ? expect.stringMatching(/^n\/a \S/) : text,
      ]);
      expect({ field, way, robust }).toEqual({ field, way, robust: Object.fromEntries(expected) });
    }
  }
});

test("the dev server shows the same page", async () => {
  const { url } = await project.start("vite", "--host", "127.0.0.1", "--port", "0");
  const { sides } = await visit(url);
  expect(await sides()).toEqual(AT_FIRST);
});
