// Generates a function body with one loop or recursion, whose end depends on data that may be missing or zero.
// A loop is something that moves, a condition on it, and a shape that puts the two together.
const fc = require("fast-check");
const { joined } = require("./text");

const one = fc.constantFrom;

const { number } = fc.letrec((tie) => ({
  number: fc.oneof(
    { maxDepth: 2 },
    one(
      "1",
      "2",
      "d.n",
      "d.m",
      "d.page.size",
      "d.page.n",
      "d.rows.length",
      "d.rows[1].n",
      "d.text.trim().length",
    ),
    {
      weight: 2,
      arbitrary: joined(
        "(",
        tie("number"),
        one(" + ", " - ", " * ", " / ", " / ", " % "),
        tie("number"),
        ")",
      ),
    },
    joined("Math.", one("ceil", "sqrt", "log", "abs"), "(", tie("number"), ")"),
    joined("Math.max(...d.list)"),
  ),
}));

/** Ways to get a number to where it is used: the code before the loop, and the expression. */
const amounts = fc.oneof(
  number.map((value) => ["", value]),
  number.map((value) => [`const by = ${value};`, "by"]),
  number.map((value) => [`const limits = { by: ${value} };`, "limits.by"]),
  number.map((value) => [`const by = () => ${value};`, "by()"]),
  number.map((value) => [`const { by = ${value} } = {};`, "by"]),
);

const holders = (start) =>
  one(
    { at: "at", setup: `let at = ${start};` },
    { at: "state.at", setup: `const state = { at: ${start} };` },
    { at: "state[0]", setup: `const state = [${start}];` },
  );

const counters = fc.tuple(holders(1), amounts).chain(([{ at, setup }, [before, amount]]) =>
  fc.record({
    setup: fc.constant(setup + before),
    step: one(
      `${at} += ${amount}`,
      `${at} = ${amount} + ${at}`,
      `${at} *= ${amount}`,
      `${at} -= -${amount}`,
      `${at} += ${amount} > 0 ? 1 : 0`,
      `${amount} > 0 && ${at}++`,
    ),
    goesOn: one(`${at} < 9`, `9 >= ${at}`, `!(${at} > 9)`, `${at} - 9 < 0`, `${at} < 9 && d`),
    work: one("", `out.push(${at} / d.n + d.m)`),
  }),
);

const searches = holders(0).chain(({ at, setup }) =>
  fc.record({
    setup: fc.constant(setup),
    step: one(`${at}++`, `${at} += 2`),
    goesOn: one(
      `d.rows[${at}].n !== 2`,
      `!d.rows[${at}].n`,
      `${at} !== d.rows.length`,
      `${at} < d.rows.length`,
      `${at} >= 0`,
    ),
    work: one("", `out.push(d.rows[${at}].n)`),
  }),
);

const walks = holders("d.node").chain(({ at, setup }) =>
  fc.record({
    setup: fc.constant(`${setup} const up = (node) => node.parent;`),
    step: one(
      `${at} = ${at}.parent`,
      `${at} = ${at}.parent.parent`,
      `${at} = up(${at})`,
      `({ parent: ${at} } = ${at})`,
      `[${at}].forEach(({ parent }) => { ${at} = parent; })`,
    ),
    goesOn: one(
      at,
      `${at}.parent`,
      `${at} !== null`,
      `${at} !== d`,
      `${at}.type !== "root"`,
      `!${at}.isRoot`,
      "true",
    ),
    work: one("", `out.push(${at}.type)`),
  }),
);

const queues = fc.record({
  setup: fc.constant("const queue = [d.node]; let item;"),
  step: joined(
    one("item = queue.shift(), ", "item = queue.pop(), "),
    one(
      "queue.push(item.parent)",
      "item.parent && queue.push(item.parent)",
      "item.type !== 'root' && queue.push(item.parent)",
      "queue.push(...item.children)",
      "item.children.forEach((child) => queue.push(child))",
    ),
  ),
  goesOn: one("queue.length", "queue.length > 0", "queue.length !== 0"),
  work: fc.constant(""),
});

const SHAPES = [
  ({ goesOn, work, step }) => `while (${goesOn}) { ${work}; ${step}; }`,
  ({ goesOn, work, step }) => `for (; ${goesOn}; ${step}) { ${work}; }`,
  ({ goesOn, work, step }) => `do { ${work}; ${step}; } while (${goesOn});`,
  ({ goesOn, work, step }) => `for (;;) { if (!(${goesOn})) break; ${work}; ${step}; }`,
  ({ goesOn, work, step }) => `while (true) { ${work}; ${step}; if (${goesOn}) continue; return; }`,
  ({ goesOn, work, step }) => `for (let more = true; more; more = ${goesOn}) { ${work}; ${step}; }`,
  ({ goesOn, work, step }) => `const advance = () => { ${step}; }; while (${goesOn}) { ${work}; advance(); }`,
  ({ goesOn, work, step }) =>
    `turns: for (;;) for (const _ of [1]) { if (${goesOn}) { ${work}; ${step}; } else break turns; }`,
  ({ goesOn, work, step }) => `function turn() { if (${goesOn}) { ${work}; ${step}; turn(); } } turn();`,
];

const loops = fc
  .tuple(fc.oneof(counters, counters, searches, walks, queues), one(...SHAPES))
  .map(([parts, shape]) => `const out = []; ${parts.setup} ${shape(parts)}`);

const orMissing = (arbitrary) => fc.oneof(arbitrary, arbitrary, one(undefined, null));
const amount = one(undefined, 0, 0, 1, 2, 3);
const { node } = fc.letrec((tie) => ({
  node: fc.oneof({ maxDepth: 3 }, one(undefined, null), {
    weight: 3,
    arbitrary: fc.record({
      type: one("leaf", "leaf", "root"),
      parent: tie("node"),
      children: one(undefined, [], [{}]),
    }),
  }),
}));

const data = fc.record({
  n: amount,
  m: amount,
  page: orMissing(fc.record({ size: amount, n: amount })),
  rows: orMissing(fc.array(orMissing(fc.record({ n: amount })), { maxLength: 3 })),
  list: orMissing(one([], [2])),
  text: orMissing(one(" ab", 5)),
  node,
});

module.exports = { data, loops };
