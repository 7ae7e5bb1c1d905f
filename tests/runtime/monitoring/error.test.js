const { configure, context, watch } = require("to-robust");
const { toError } = require("to-robust/monitoring");
const { build } = require("../../support/compile");

const recordOf = (source, ...args) => watch(() => build(source)(...args)).faults[0];

const TOTAL = `function total(cart) { "use robust wide";\nreturn cart.lines.length; }`;

test("an error has the warning's message, the record, and the site as its frame", () => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  configure({ warn: true });
  const record = recordOf(TOTAL, {});
  const error = toError(record);
  expect(error).toBeInstanceOf(Error);
  expect([[error.message]]).toEqual(warn.mock.calls);
  expect(error.stack).toBe(`Error: ${error.message}\n    at total (case.js:2:${record.column})`);
  expect(JSON.parse(JSON.stringify(error))).toEqual({ fault: record });
});

test("a site in no named function has a frame with no name", () => {
  const { stack } = toError(recordOf(`(n) => { "use robust"; return 1 / n; }`, 0));
  expect(stack.split("\n")[1]).toMatch(/^ {4}at case\.js:1:\d+$/);
});

test("a computed method's name is left out, since it is the program's data", () => {
  const call = `(handlers, name) => { "use robust"; return handlers[name](); }`;
  const record = recordOf(call, context({ toUpperCase() {} }), "touppercase");
  const error = toError(record);
  expect(record).toMatchObject({ method: "touppercase", boundTo: "toUpperCase" });
  expect(JSON.stringify([error.stack, error])).not.toMatch(/uppercase/i);
});

test("a record from a log may lack a message, and cannot forge a frame", () => {
  const record = { kind: "zero-division", outcome: "repaired", file: "a.js", line: 1, column: 2, count: 1 };
  expect(toError(record).message).toBe("a.js:1:2 zero-division; repaired");
  const forged = "\n    at b (b.js:1:1)";
  const { stack } = toError({ ...record, file: forged, function: forged, message: forged });
  expect(stack.split("\n")).toHaveLength(2);
});

test.each([undefined, "text", {}, new Error("plain")])("%s is no record", (value) => {
  expect(() => toError(value)).toThrow(/^toError: the argument must be a fault's record/);
});
