const { createElement: h } = require("react");
const { configure, faults, repairs } = require("to-robust");
const { probe } = require("to-robust/testing");
const { build } = require("../../support/compile");

const caseOf = ({ cases }, label) => cases.find(({ path, damage }) => `${path} ${damage}` === label);

const ratio = () => build(`async function ratio(data) { "use robust"; await null; return data.a / data.b; }`);

test("a case's outcome is the worst that applies", async () => {
  const card = build(`function card({ id, name, town, pet }) {
    "use robust wide";
    if (id === null) throw new Error("no id");
    return \`\${name.trim()} of \${town} \${pet.name}\`;
  }`);
  const report = await probe({ id: 1, name: "Ada", town: "Ely", pet: { name: "Rex" } }, card);
  const labels = ["id null", "town deleted", "pet null", "name null", "town empty", "id deleted"];
  expect(labels.map((label) => caseOf(report, label))).toMatchObject([
    { outcome: "crashed", faults: [], error: { message: "no id" } },
    { outcome: "garbage", faults: [] },
    { outcome: "garbage", faults: [{ kind: "missing-value" }] },
    { outcome: "repaired", faults: [{ kind: "missing-value", count: 1 }] },
    { outcome: "changed" },
    { outcome: "unchanged" },
  ]);
  expect(report.intact).toStrictEqual({ outcome: "unchanged", faults: [] });
});

describe("what a block returns", () => {
  const cyclic = (object) => Object.assign(object, { self: object });

  test.each([
    ["garbage", "text with a unit", ({ n }) => `${n * 2}px`],
    ["garbage", "text with a name", ({ n }) => `row${n}`],
    ["garbage", "an infinity", ({ n = 0 }) => `${1 / n}%`],
    ["garbage", "a number", ({ n }) => n + 1],
    ["garbage", "nothing, in place of something", ({ n }) => n],
    ["garbage", "a nested field", ({ n }) => cyclic({ rows: [{ n }] })],
    ["garbage", "a map", ({ n }) => new Map([["n", new Set([n])]])],
    ["garbage", "a date", ({ n }) => ({ day: new Date(n) })],
    ["garbage", "a URL", ({ n }) => new URL(`file:///${n}`)],
    ["garbage", "a response", ({ n }) => Response.json({ n: n * 2 })],
    ["garbage", "one more null", ({ n = null }) => [null, n]],
    ["garbage", "an element's text", ({ n }) => h("p", null, h("b", null, n * 2))],
    ["garbage", "an element's attribute", ({ n }) => h("a", { href: `/rows/${n}` })],
    ["changed", "an element's missing child", ({ n }) => h("p", { title: n }, n, "!")],
    ["changed", "no element at all", ({ n }) => (n ? h("p") : null)],
    ["changed", "a word that holds one", ({ n }) => (n ? "open" : "annulled")],
    ["changed", "as many nulls as before", ({ n = 0 }) => ({ n, note: null })],
    ["changed", "another type", ({ n = "1" }) => [n]],
    ["changed", "a date's milliseconds", ({ n = 2 }) => new Date(n)],
    ["changed", "another nesting", ({ n }) => (n ? [[1], 2] : [[1, 2]])],
    ["unchanged", "new functions and objects", () => cyclic({ click: () => {}, day: new Date(0) })],
    ["unchanged", "new elements", () => h("p", { onClick: () => {} }, h("b"))],
    ["unchanged", "nothing at all", () => {}],
  ])("%s: %s", async (outcome, _, block) => {
    const report = await probe({ n: 1 }, block);
    expect([report.intact.outcome, caseOf(report, "n deleted").outcome]).toEqual(["unchanged", outcome]);
  });
});

test("the intact sample's faults are in every case, but make none of them repaired", async () => {
  const report = await probe({ a: 1, b: 0, spare: 1 }, ratio());
  expect(report.intact).toMatchObject({ outcome: "repaired", faults: [{ kind: "zero-division" }] });
  expect(caseOf(report, "spare null")).toMatchObject({ outcome: "unchanged", faults: report.intact.faults });
  expect(caseOf(report, "a deleted").outcome).toBe("repaired");
});

test("a fault that is only observed is no repair", async () => {
  configure({ observe: true });
  const sign = build(`({ a, b }) => { "use robust"; const share = a / b; return [share].length; }`);
  expect(caseOf(await probe({ a: 1, b: 1 }, sign), "b empty")).toMatchObject({
    outcome: "unchanged",
    faults: [{ outcome: "observed" }],
  });
});

test("a crash keeps the faults before it, and whatever was thrown", async () => {
  const divide = ratio();
  const report = await probe({ a: 1, b: 1 }, async (data) => (await divide(data)) || Promise.reject());
  expect(caseOf(report, "b empty")).toStrictEqual({
    path: "b",
    damage: "empty",
    outcome: "crashed",
    error: undefined,
    faults: [expect.objectContaining({ kind: "zero-division" })],
  });
});

test("a promise that never settles is a crash, and the next cases still run", async () => {
  const { cases } = await probe({ a: 1 }, ({ a }) => a ?? new Promise(() => {}), { timeout: 1 });
  expect(cases.map(({ outcome }) => outcome)).toEqual(["crashed", "crashed", "changed", "changed"]);
  expect(cases[0].error.message).toMatch(/did not settle.* 1 ms/);
});

test("it needs no timer to fire", async () => {
  jest.useFakeTimers();
  const { cases } = await probe({ a: 1, b: 1 }, ratio()).finally(() => jest.useRealTimers());
  expect(cases).toHaveLength(8);
});

test("concurrent probes do not hear each other's faults", async () => {
  const slow = () => new Promise(setImmediate);
  const [, { cases }] = await Promise.all([probe({ a: 1, b: 0 }, ratio()), probe({ a: 1 }, slow)]);
  expect(cases.flatMap(({ faults }) => faults)).toEqual([]);
});

test("only the intact sample's faults reach the console", async () => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  configure({ warn: true });
  await probe({ a: 1, b: 1 }, ratio());
  expect([warn.mock.calls.length, faults().length > 0]).toEqual([0, true]);
  await probe({ a: 1, b: 0 }, ratio());
  expect(warn).toHaveBeenCalledTimes(1);
});

describe("saved fixes", () => {
  const SAMPLE = { user: { name: "Ada" }, a: 1, b: 1 };
  const SOURCE = `({ user, a, b }) => { "use robust wide"; return [user.name, a / b]; }`;

  test("are afterwards those that the same calls would have left", async () => {
    const [probed, called] = [build(SOURCE), build(SOURCE)];
    const inputs = [];
    probed({ ...SAMPLE, b: 0 });
    await probe(SAMPLE, (data) => inputs.push(data) && probed(data));
    const left = repairs();
    [{ ...SAMPLE, b: 0 }, ...inputs].forEach(called);
    expect(left.map(({ kind }) => kind)).toEqual(["zero-division", "missing-value", "undefined-operand"]);
    expect(repairs().slice(left.length)).toEqual(left);
  });

  test("rescue no case that would crash by itself", async () => {
    configure({ maxAttempts: 1 });
    const read = build(`({ a, pair }) => { "use robust wide"; return [1 / (pair ? a : 0), pair.left]; }`);
    read({ a: 0, pair: {} });
    const report = await probe({ a: 1, pair: { left: 1 } }, read);
    expect([caseOf(report, "a empty").outcome, caseOf(report, "pair null").outcome]).toEqual([
      "repaired",
      "crashed",
    ]);
  });
});
