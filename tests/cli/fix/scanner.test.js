const { inspect } = require("node:util");
const { Scanner } = require("../../../cli/fix/logs/scanner.ts");

const RECORD = {
  kind: "wrong-arity",
  outcome: "repaired",
  file: 'src/{it\'s}/"grüße"\\.js',
  line: 3,
  expected: { min: 1, max: null },
  sourceHash: "0123456789abcdef",
  computed: true,
};
const json = JSON.stringify;
const LINE = json(RECORD);

function scan(text, pieceLength = text.length) {
  const found = { records: [], broken: 0 };
  const scanner = new Scanner({ record: (value) => found.records.push(value), broken: () => found.broken++ });
  for (let at = 0; at < text.length; at += pieceLength) scanner.add(text.slice(at, at + pieceLength));
  scanner.end();
  return found;
}

test.each([
  ["a prefix and a suffix", `[12:00] {web.1} "GET /it's ${LINE} took 3 ms}`],
  ["other keys around it", json({ level: 40, req: { id: "}" }, err: { list: [{}, RECORD] } })],
  ["several lines", json([{ contexts: { "to-robust": RECORD } }], null, 2).replaceAll("\n", "\r\n")],
  ["its keys in another order", json(Object.fromEntries(Object.entries(RECORD).reverse()))],
  ["a string around it", json({ log: `fault ${LINE}\n`, stream: "stdout" })],
  ["two strings around it", json({ message: json({ log: json(RECORD, null, 2) }) })],
  ["a CSV cell around it", `12:00,"${LINE.replaceAll('"', '""')}",web`],
  ["the form that console.log gives it", `fault: ${inspect(RECORD)}`],
  ["that form in colour", inspect({ fault: RECORD }, { colors: true })],
  [
    "prefixed keys",
    json(Object.fromEntries(Object.entries(RECORD).map(([key, value]) => [`to_robust.${key}`, value]))),
  ],
])("a record is found with %s", (_, text) => {
  expect(scan(`starting {\n${text}\n{"kind":"request"}\n${text}`)).toEqual({
    records: [RECORD, RECORD],
    broken: 0,
  });
});

test("wherever a line is cut off, it gives no record and does not hide the next", () => {
  for (const line of [LINE, json({ log: LINE })]) {
    for (let length = 0; length < line.lastIndexOf("true"); length++) {
      for (const gap of ["\n", ""]) {
        const { records, broken } = scan(`${line.slice(0, length)}${gap}${line}\n${line.slice(0, length)}`);
        expect([length, records, broken <= 2]).toEqual([length, [RECORD], true]);
      }
    }
  }
  expect(scan(LINE.slice(0, -5))).toEqual({ records: [], broken: 1 });
});

test("other messages that have a record's keys are no records", () => {
  expect(scan(`{"kind":"thrown"}\n{"sourceHash":"1"}\nkind: thrown`)).toEqual({ records: [], broken: 0 });
});

test("each record of one long line is found once, wherever its pieces end", () => {
  const events = Array.from({ length: 9000 }, (_, line) => ({
    id: "x".repeat(line % 97),
    fault: { ...RECORD, line },
  }));
  const { records, broken } = scan(json(events), 65_537);
  expect([records.map(({ line }) => line).join(), broken]).toEqual([[...events.keys()].join(), 0]);
});

test("deep nesting is a broken record, not a stack overflow", () => {
  expect(scan(`{"kind":"thrown","outcome":${"[".repeat(50_000)}`)).toEqual({ records: [], broken: 1 });
});
