// A record may be older than the rules by which compiled code leaves these faults alone. § marks its site.
const { inFunction, write } = require("../support/writer");

const NUMBERS = { left: ["number"], right: ["number"] };
const FAULTS = {
  operand: ["undefined-operand", "operation", { operand: 0 }],
  division: ["zero-division", "operation", { result: 0 }, NUMBERS],
  "division by text": ["zero-division", "operation", { result: 0 }, { right: ["string"] }],
  "BigInt division": ["zero-division", "operation", { result: 0 }, { right: ["bigint"] }],
  result: ["not-finite", "call", { result: 0 }],
  read: ["missing-value", "read", { empty: true }],
  receiver: ["missing-value", "call", { empty: true }],
  pattern: ["missing-value", "pattern", { empty: true }],
};

function written(fault, body) {
  const [kind, type, action, seen] = FAULTS[fault];
  const place = { type, line: 2, column: body.indexOf("§") + 3, nth: 0 };
  const source = inFunction(body.replace("§", ""));
  const { text, unwritten } = write(source, [
    { kind, place, atoms: [{ type: "swap", place, action }], seen, writable: true },
  ]);
  return { isChanged: text !== source, reasons: unwritten.map(({ reason }) => reason) };
}

test.each([
  ["operand", "for (let i = 0; i < b; §i += a.size) see(i);", /loop/],
  ["division", "for (let x = 0; x <= a; x += §a / b) see(x);", /loop/],
  ["BigInt division", "const step = §a / b; for (let x = 0n; x <= a; x += step) see(x);", /loop/],
  ["result", "for (let x = 0; x < a; x += §Math.sqrt(b)) see(x);", /loop/],
  ["read", 'while (§a.type !== "root") a = a.parent;', /loop/],
  ["read", 'while (a.type !== "root") a = §a.parent;', /loop/],
  ["pattern", "for (;;) { const §{ done, next } = a; if (done) break; a = next; }", /loop/],
  ["operand", "return §a[1] - 1 || 0;", /NaN/],
  ["division", "return 1 + §a / b || -1;", /NaN/],
  ["division", "return Math.min(60, §a / b);", /Infinity/],
  ["division by text", "return Math.atan(§a / b);", /Infinity/],
  ["receiver", '§a.router.replace("/login");', /effect/],
  ["read", '§a.socket.join("room");', /effect/],
])("a repair of the %s in %j is left out", (fault, body, reason) => {
  expect(written(fault, body)).toEqual({ isChanged: false, reasons: [expect.stringMatching(reason)] });
});

test.each([
  ["operand", "for (let i = 0; i < b; i++) §c += a[i];"],
  ["read", "for (const key of b) a = §a[key];"],
  ["read", "for (let i = 0; i < §a.length; i++) see(i);"],
  ["division", "return §a / b || -1;"],
  ["receiver", "§a.rows.forEach(see);"],
])("a repair of the %s in %j is written", (fault, body) => {
  expect(written(fault, body)).toEqual({ isChanged: true, reasons: [] });
});
