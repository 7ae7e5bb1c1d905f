const { probe } = require("to-robust/testing");

/** What the block was given, by case. */
async function copiesOf(sample, options) {
  const given = [];
  const { cases } = await probe(sample, (data) => void given.push(data), options);
  const labels = ["intact", ...cases.map(({ path, damage }) => `${path} ${damage}`)];
  expect(given).toHaveLength(labels.length);
  return Object.fromEntries(labels.map((label, index) => [label, given[index]]));
}

const pathsOf = async (sample, options) =>
  (await probe(sample, () => {}, { damages: ["deleted"], ...options })).cases.map(({ path }) => path);

const DAY = new Date("2024-03-11T08:00:00Z");

test.each([
  ["Ada", { null: null, empty: "", type: 42 }],
  ["1.5", { null: null, empty: "", type: 1.5 }],
  ["", { null: null, type: 42 }],
  [7, { null: null, empty: 0, type: "7" }],
  [0, { null: null, type: "0" }],
  [true, { null: null, type: "true" }],
  [null, {}],
  [undefined, { null: null }],
  [[], { null: null, type: {} }],
  [{}, { null: null, type: "text" }],
  [Math.abs, { null: null }],
])("the field %p is deleted, or becomes %j", async (value, replacements) => {
  expect(await copiesOf({ value })).toStrictEqual({
    intact: { value },
    "value deleted": {},
    ...Object.fromEntries(
      Object.entries(replacements).map(([damage, value]) => [`value ${damage}`, { value }]),
    ),
  });
});

test("a date is one field, which becomes invalid or its text", async () => {
  const copies = await copiesOf({ day: DAY });
  expect(copies.intact.day).toEqual(DAY);
  expect([+copies["day empty"].day, copies["day type"].day]).toEqual([NaN, DAY.toJSON()]);
  expect(await pathsOf({ day: DAY })).toEqual(["day"]);
});

test("lists, objects and maps are emptied and entered", async () => {
  const sample = { rows: [{ n: 1 }, { n: 2 }], byId: new Map([[7, { n: 3 }]]) };
  const copies = await copiesOf(sample);
  expect(copies["rows empty"]).toEqual({ ...sample, rows: [] });
  expect(copies["rows.0 deleted"].rows).toStrictEqual([{ n: 2 }]);
  expect(copies["rows.0 empty"].rows).toEqual([{}, { n: 2 }]);
  expect(copies["rows.1.n null"].rows).toEqual([{ n: 1 }, { n: null }]);
  expect(copies["byId.7 deleted"].byId).toEqual(new Map());
  expect(copies["byId.7.n type"].byId).toEqual(new Map([[7, { n: "3" }]]));
});

test("a long list is damaged at its start, and stays whole", async () => {
  const rows = Array.from({ length: 10_000 }, (_, n) => ({ n }));
  expect(await pathsOf(rows)).toEqual(["0", "1", "2", "0.n", "1.n", "2.n"]);
  expect((await copiesOf(rows, { elements: 1, damages: ["null"] }))["0.n null"]).toEqual(
    rows.with(0, { n: null }),
  );
  expect(await pathsOf([1, 2, 3, 4], { elements: Infinity })).toHaveLength(4);
});

test("cycles and shared objects are kept, and entered once", async () => {
  const owner = { name: "Ada" };
  const sample = { pets: [{ owner }], owner };
  owner.home = sample;
  expect(await pathsOf(sample)).toEqual([
    "pets",
    "owner",
    "pets.0",
    "owner.name",
    "owner.home",
    "pets.0.owner",
  ]);
  const copy = (await copiesOf(sample))["owner.name null"];
  expect(copy.owner.home).toBe(copy);
  expect(copy.pets[0].owner).toBe(copy.owner);
});

test("depth overflows no stack, in a sample or a result", async () => {
  let chain = null;
  for (let depth = 0; depth < 30_000; depth++) chain = { next: chain };
  const { intact } = await probe([chain], (data) => data, { elements: 0 });
  expect(intact.outcome).toBe("unchanged");
});

test("a block that changes its data changes neither the sample nor the next case", async () => {
  const make = () => ({
    list: [{ n: 1 }],
    day: new Date(DAY),
    set: new Set([{ n: 1 }]),
    map: new Map([["a", { n: 1 }]]),
    bytes: Buffer.from([1]),
    spare: 1,
  });
  const sample = make();
  const { cases } = await probe(sample, ({ list, day, set, map, bytes }) => [
    [list[0], ...set, map.get("a")].map((item) => item.n++),
    day.setTime(+day + 1),
    bytes[0]++,
  ]);
  expect(sample).toEqual(make());
  expect(cases.find(({ path }) => path === "spare").outcome).toBe("unchanged");
});

test("a frozen sample, and odd keys, are data like any other", async () => {
  const sample = Object.freeze(JSON.parse('{ "__proto__": { "polluted": 1 } }'));
  const copies = await copiesOf(sample);
  expect(JSON.stringify(copies["__proto__.polluted null"])).toBe('{"__proto__":{"polluted":null}}');
  expect({}.polluted).toBeUndefined();
});

test("an instance keeps its methods, and one with hidden state is passed whole", async () => {
  class Person {
    name = "Ada";
    greet() {
      return `Dear ${this.name}`;
    }
  }
  class Money {
    #cents = 5;
    get cents() {
      return this.#cents;
    }
  }
  const sample = { person: new Person(), price: new (class extends Money {})(), link: new URL("file:///a") };
  const copies = await copiesOf(sample);
  const { person, price, link } = copies["person.name null"];
  expect([person.greet(), price.cents, link.pathname]).toEqual(["Dear null", 5, "/a"]);
  expect(sample.person.name).toBe("Ada");
});

test.each([
  [["text", () => {}], /^probe: the sample must be data/],
  [[Promise.resolve({}), () => {}], /^probe: the sample must be data/],
  [[{}], /^probe: the block must be a function/],
  [
    [{}, () => {}, { damages: ["missing"] }],
    /^probe: "damages" must be an array of deleted, null, empty, type/,
  ],
  [[{}, () => {}, { elements: -1 }], /^probe: "elements" must be a whole number/],
  [[{}, () => {}, { depth: 1 }], /^probe: unknown option "depth"/],
])("a bad argument is named: %j", async (args, message) => {
  await expect(probe(...args)).rejects.toThrow(message);
});
