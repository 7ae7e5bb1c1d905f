const { inspect } = require("node:util");
const { createElement } = require("react");
const { probe } = require("to-robust/testing");
const { build } = require("../../support/compile");
const { Project } = require("../../support/project");

test("the table groups fields by cause, the worst first, and blames a dependency", () => {
  const project = new Project({
    "node_modules/@shop/money/index.js": `exports.format = (price) => price.amount.toFixed(2);`,
    "order.js": `const { format } = require("@shop/money");
const shout = (text) => text.toUpperCase();
function initial(buyer) { "use robust wide"; return buyer.name.charAt(0); }
exports.line = (order) => [shout(order.item), shout(order.colour), format(order.price), initial(order.buyer), "to " + order.town].join(" ");`,
    "main.js": `const sample = { item: "hat", colour: "red", price: { amount: 5 }, buyer: { name: "Ada" }, town: "Ely", id: 1 };
require("to-robust/testing").probe(sample, require("./order").line, { damages: ["deleted", "null"] }).then(console.log);`,
  }).link();
  expect(project.node("--import", "to-robust/register", "main.js")).toMatchInlineSnapshot(`
   "16 cases on 8 fields: 8 crashed, 2 garbage, 4 repaired, 0 changed, 2 unchanged

   Outcome    Field         Damage         Place          Cause
   crashed    item          deleted, null  order.js:2:30  TypeError: Cannot read properties of undefined (reading 'toUpperCase')
              colour        deleted, null
   crashed    price         deleted, null  order.js:4:68  inside the dependency @shop/money: TypeError: Cannot read properties of undefined (reading 'amount')
   crashed    price.amount  deleted, null  order.js:4:68  inside the dependency @shop/money: TypeError: Cannot read properties of undefined (reading 'toFixed')

   garbage    town          deleted, null                 shows "HAT RED 5.00 A to undefined"

   repaired   buyer         deleted, null  order.js:3:53  name is read from undefined; repaired (in initial)
   repaired   buyer.name    deleted, null  order.js:3:53  charAt is called on undefined; repaired (in initial)

   unchanged  id            deleted, null
   "
  `);
});

test("it prints as its table, and serialises as its data", async () => {
  const report = await probe({ a: null }, () => 1);
  expect(inspect(report)).toBe(`${report}`);
  expect(JSON.parse(JSON.stringify(report))).toEqual({
    intact: { outcome: "unchanged", faults: [] },
    cases: [{ path: "a", damage: "deleted", outcome: "unchanged", faults: [] }],
  });
});

test.each([
  [
    "has faults",
    build(`function mean({ n }) { "use robust"; return 1 / n; }`),
    /^Warning: the intact sample has faults.*\n +case\.js:1:\d+ +the divisor of \/ is zero; repaired \(in mean\)$/m,
  ],
  [
    "crashes",
    ({ n }) => n.trim(),
    /^Warning: the intact sample crashes.*\n +\S*table\.test\.js:\d+:\d+ +TypeError: n.trim is not a function$/m,
  ],
  ["gives nothing", () => {}, /^Note: the block returns nothing/m],
  ["is not rendered", (props) => createElement(() => null, props), /^Note: .* components that have not run/m],
])("it says so when the intact sample %s", async (_, block, message) => {
  expect(String(await probe({ n: 0 }, block))).toMatch(message);
});

test("an error of the runtime's is placed at its site", async () => {
  const call = build(`({ text }) => { "use robust";\nreturn text.qqq(); }`);
  expect(String(await probe({ text: { qqq: () => 1 } }, call))).toMatch(/ case\.js:2:\d+ +TypeError: .*qqq/);
});

test("it shortens only the rows that have nothing to explain", async () => {
  const sample = Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`field${index}`, 1]));
  const tableFor = async (block) => String(await probe(sample, block, { damages: ["null"] }));
  expect(await tableFor(() => 1)).toMatch(/field7 +null\n +and 12 more$/);
  expect(await tableFor((data) => Object.values(data).map((n) => n.toFixed()))).toMatch(/field19 +null$/);
});

test("keys and messages stay text", async () => {
  const table = String(await probe({ "\u001b[2J\n": 1 }, () => Promise.reject("\u001b[31m")));
  expect(table).toContain("\\u001b[2J\\u000a");
  expect(table).not.toContain("\u001b");
});
