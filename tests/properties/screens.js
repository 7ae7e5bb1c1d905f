// Generates React applications as source, with data that they are right for, and damage to that data.
const fc = require("fast-check");

const { constantFrom, oneof } = fc;

/** A template tag: any text made from a value of each arbitrary in it. */
const code = (parts, ...arbitraries) =>
  fc.tuple(...arbitraries).map((values) => String.raw({ raw: parts }, ...values));

const mark = fc.nat(99);

/** Expressions by type, and JSX, over the variables that `leaves` read. `inRow` is the JSX for one row of a list. */
function grammar(leaves, inRow) {
  const nested = (depthIdentifier, ...choices) => oneof({ maxDepth: 3, depthIdentifier }, ...choices);
  return fc.letrec((tie) => {
    const [number, text, test, child, element] = ["number", "text", "test", "child", "element"].map(tie);
    const time = constantFrom(...leaves.time);
    const attributes = oneof(
      constantFrom("", 'id="a"'),
      code`${constantFrom("title", "aria-label", "className")}={${text}}`,
      code`data-n={${number}} hidden={${test}}`,
      code`onClick={() => log("click", ${text})}`,
      code`{...{ lang: ${text} }}`,
    );
    return {
      number: nested(
        "value",
        constantFrom(...leaves.number, "2"),
        code`(${number} ${constantFrom("-", "*")} ${number})`,
        code`(${number} + 1)`,
        code`(${number} / ${constantFrom("data.count", "4", "data.rows.length")})`,
        code`Math.${constantFrom("round", "abs")}(${number})`,
        code`Math.max(${number}, ...data.rows.map((each) => each.price))`,
        code`data.rows.reduce((sum, each) => sum + each.price, ${constantFrom("0", "data.rows.length")})`,
        code`new Date(${time}).getUTCFullYear()`,
        code`(${text}).length`,
        code`half(${number})`,
        code`totalOf(data)`,
        code`log(${mark}, ${number})`,
        code`(${test} ? ${number} : ${number})`,
      ),
      text: nested(
        "value",
        constantFrom(...leaves.text, '"tea"'),
        code`\`\${${oneof(text, code`${number} ?? 0`)}} has \${${number}} of them\``,
        code`(${text} + " and " + ${oneof(text, number)})`,
        code`${text}.${constantFrom("trim()", "toUpperCase()", "slice(0, 20)", 'split(" ")[0]')}`,
        code`(${number}).${constantFrom("toFixed(1)", 'toLocaleString("en")')}`,
        code`money.format(${number})`,
        code`new Date(${time}).${constantFrom("toISOString()", 'toLocaleDateString("en", UTC)')}`,
        code`days.format(new Date(${time}))`,
        code`data.tags${constantFrom("", ".map((tag) => tag.trim())", ".filter(Boolean)")}.join(", ")`,
        code`labelOf(${text}, ${number})`,
        code`(${text} || "none")`,
        code`(data.owner?.name ?? ${text})`,
        code`log(${mark}, ${text})`,
        code`(${test} ? ${text} : ${text})`,
      ),
      test: nested(
        "value",
        constantFrom("data.isOpen", "!data.isOpen", "data.tags.length > 1"),
        code`${number} > 3`,
        code`${text}.includes("a")`,
        code`log(${mark}, ${test})`,
      ),
      child: nested(
        "markup",
        code`{${text}}`,
        code`{${number}}`,
        code`{${text}}: {${number}}%`,
        // Only where they are shown: given to a call, a string with no space in its source may be a key.
        code`{${text} + ${text}}`,
        code`{${number} + ${number}}`,
        code`{String(${oneof(text, number)})}`,
        element,
        code`{${test} && ${element}}`,
        code`{${number} && ${element}}`,
        code`{${test} ? ${element} : ${oneof(text, number)}}`,
        code`<Label value={${oneof(constantFrom(...leaves.text), number)}}>${child}</Label>`,
        code`<Given render={(given) => <u>{given.name}${child}</u>} value={data.owner} />`,
        ...(inRow ? [code`{data.rows.map((row) => <li key={row.id}>${inRow}</li>)}`] : []),
      ),
      element: oneof(code`<p ${attributes}>${child}${child}</p>`, code`<>${child}</>`),
    };
  });
}

const IN_DATA = {
  number: ["data.count", "data.owner.score", "data.tags.length", "data.rows[0].price"],
  text: ["data.name", "data.owner.name", "data.tags[0]"],
  time: ["data.since"],
};

const withLeaves = (base, more) =>
  Object.fromEntries(
    Object.entries(base).map(([type, leaves]) => [type, [...leaves, ...(more[type] ?? [])]]),
  );

const row = grammar(withLeaves(IN_DATA, { number: ["row.price"], text: ["row.label"], time: ["row.at"] }));
const outer = grammar(IN_DATA, row.child);
const inner = grammar(
  withLeaves(IN_DATA, { number: ["amount", "amount"], text: ["title", "title"] }),
  row.child,
);

const locals = oneof(
  code`const amount = ${outer.number}, title = ${outer.text};`,
  code`const { score: amount, name: title } = data.owner;`,
  code`let amount = 0; for (const each of data.rows) amount += each.price; const [title] = data.name.split(" ");`,
);
const hooks = oneof(
  code`const amount = useMemo(() => ${outer.number}, [data]); const [title] = useState(data.name);`,
  code`const { amount, title } = useSummary(data); useEffect(() => void log("effect", ${outer.text}));`,
);
const exits = oneof(
  code`return ${inner.element};`,
  code`if (${inner.test}) return ${inner.element}; log(${mark}); return ${inner.element};`,
  code`return ${inner.test} ? ${inner.element} : null;`,
  code`const part = ${inner.element}; log(${mark}); return <div>{part}${inner.child}</div>;`,
);

const component = oneof(
  code`({ data }) => ${outer.element}`,
  code`function ({ data }) { ${oneof(locals, hooks)} ${exits} }`,
  code`memo((props) => { const { data } = props; ${oneof(locals, hooks)} ${exits} })`,
  code`class extends Component { render() { const { data } = this.props; ${locals} ${exits} } }`,
);

const SHARED = `
  const { Component, memo, useEffect, useMemo, useState } = React;
  const UTC = { timeZone: "UTC" };
  const money = new Intl.NumberFormat("en", { style: "currency", currency: "USD" });
  const days = new Intl.DateTimeFormat("en", UTC);
  const half = (n) => n / 2;
  const labelOf = (name, n) => name + " (" + n + " in all)";
  function totalOf({ rows }) { let total = 0; for (const { price } of rows) total += price; return total; }
  function useSummary(data) { return { amount: totalOf(data), title: data.owner.name.trim() }; }
  const Label = ({ value, children }) => <b>{value}{children}</b>;
  const Given = ({ render, value }) => render(value);`;

/** The body of a function that sees `React` and `log(mark, value)`, and returns a component that takes `data`. */
const screens = fc.array(component, { minLength: 1, maxLength: 2 }).map(
  (components) => `${SHARED}
  ${components.map((each, index) => `const Part${index} = ${each};`).join("\n  ")}
  return ({ data }) => <main>${components.map((_, index) => `<Part${index} data={data} />`).join("")}</main>;`,
);

const word = constantFrom("Ada Okoro", " kettle ", "a<b", "x");
const amount = constantFrom(0, 1, 2.5, -7, 1200);
const time = constantFrom("2026-03-02T09:15:00Z", "1999-12-31", 86_400_000);
const plainRecord = (model) => fc.record(model, { noNullPrototype: true });

const intactData = plainRecord({
  name: word,
  count: constantFrom(1, 3, 0.5),
  isOpen: fc.boolean(),
  since: time,
  owner: plainRecord({ name: word, score: amount }),
  tags: fc.array(word, { minLength: 1, maxLength: 3 }),
  rows: fc
    .array(plainRecord({ label: word, price: amount, at: time }), { minLength: 1, maxLength: 3 })
    .map((rows) => rows.map((each, id) => ({ id, ...each }))),
});

const FIELDS = {
  name: ["", 7],
  count: [0, "n/a"],
  since: ["", "soon"],
  owner: [{}, "Ada"],
  "owner.name": ["", 7],
  "owner.score": ["n/a"],
  tags: [[], {}],
  "tags.0": [7],
  rows: [[], {}],
  "rows.0": [{}],
  "rows.0.label": [7],
  "rows.0.price": ["free"],
  "rows.0.at": ["", "0000-00-00"],
};

/** Paths, each with a value that is missing, empty or of the wrong type. */
const damages = fc.array(
  constantFrom(
    ...Object.entries(FIELDS).flatMap(([path, values]) =>
      [undefined, null, ...values].map((value) => [path, value]),
    ),
  ),
  { minLength: 1, maxLength: 3 },
);

function damaged(data, damage) {
  const copy = JSON.parse(JSON.stringify(data));
  for (const [path, value] of damage) {
    const keys = path.split(".");
    const last = keys.pop();
    const holder = keys.reduce((each, key) => each?.[key], copy);
    if (holder && typeof holder === "object") holder[last] = value && JSON.parse(JSON.stringify(value));
  }
  return copy;
}

module.exports = { damaged, damages, intactData, screens };
