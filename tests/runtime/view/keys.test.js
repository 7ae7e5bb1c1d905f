const { configure, faults } = require("to-robust");
const { key } = require("to-robust/helpers");
const { encodeViewTable } = require("../../../plugin/view/encode-table");

const site = { form: "object value", line: 3, column: 7, nth: 0, isAlwaysSoft: true };
const table = () => encodeViewTable("List.svelte", "0123456789abcdef", [site]);
const keysOf = (ids) => ids.map((id, row) => key(id, row, table, 0));

test("one row may have no key, wherever it moves", () => {
  expect([keysOf([undefined, 1]), keysOf([1, undefined])]).toEqual([
    [undefined, 1],
    [1, undefined],
  ]);
  expect(faults()).toEqual([]);
});

test("further rows get keys of their own, the same on each pass", () => {
  const ids = [1, undefined, undefined, undefined];
  expect(new Set(keysOf(ids)).size).toBe(4);
  expect(keysOf(ids)).toEqual(keysOf(ids));
  expect(faults()).toMatchObject([{ kind: "missing-value", line: 3, column: 7 }]);
});

test("while observing, the keys stay as they are", () => {
  configure({ observe: true });
  expect(keysOf([null, null])).toEqual([null, null]);
  expect(faults()).toMatchObject([{ outcome: "observed" }]);
});
