// Code with every kind of site in every place that coverage tools count. Calls test it in part, and in full.
const SOURCE = `
export const scale = Number("4") / 2;

export function mean(list, fallback = list.length * 2) {
  let sum = 0;
  for (const each of list) sum += each.n;
  if (list.length === 0) return fallback;
  else if (sum < 0) {
    throw new RangeError("negative");
  }
  if (sum < 5) return sum;
  const result = sum / list.length,
    rounded = Math.round(result);
  list.sort();
  return list.concat(rounded || fallback);
}

export const ratio = (a, b) => a / b;

export function pick(a, b, o) {
  const chosen = a > b ? a - b : b % a;
  const either = a * b || o.get() || (a > 1 && o.n + a);
  o.n++;
  o.total = o.n--;
  return [chosen, either, o.next?.get().toFixed(a > 1 ? 1 : 2)];
}

export function names(people, { prefix, suffix = "!" }, [first] = []) {
  const { length } = people;
  for (const { name, home: { town = name } = {}, pets: [{ kind }] = [{}] } of people) first ??= town + kind;
  const isLong =
    people
      .map(({ name }) => prefix + name.trim())
      .join(suffix).length > length;
  people
    .filter(function (person) {
      return person.name;
    })
    .forEach((person) => {
      person.seen = [...people, first];
    });
  return isLong;
}

export async function load(source) {
  try {
    return (await source.get()) / 2;
  } catch ({ message }) {
    return message.trim();
  } finally {
    source.n += 1;
  }
}

export function* steps(o, { from } = { from: 0 }) {
  for (let i = from; i < o.n; i += o.by) yield i * o.by;
  yield* o.rest;
}

export class Gauge {
  step = Math.max(1, scale).valueOf() / scale;
  constructor(o) {
    if (!o) return;
    this.n = o.get();
  }
  read(kind) {
    switch (kind) {
      case "half":
        return this.n / 2;
      default:
        while (this.n > 1) this.n -= this.step;
    }
    /* istanbul ignore next -- @preserve */
    if (kind === "never") this.n *= 2;
    return this.n;
  }
}
`;

const SOME_TESTS = `
  const o = (n) => ({ n, by: 1, rest: [], get: () => n });
  it.mean([{ n: 1 }]);
  it.pick(2, 1, o(1));
  await it.load(o(1));
  new it.Gauge(o(2)).read("half");`;

const ALL_TESTS = `${SOME_TESTS}
  it.mean([], 1);
  expect(() => it.mean([{ n: -1 }])).toThrow("negative");
  it.mean([{ n: 6 }]);
  it.mean([{ n: 5 }, ...Array(10).fill({ n: 0 })]);
  it.ratio(1, 2);
  it.pick(2, 0, { ...o(0), next: o(1) });
  it.pick(1, 2, { ...o(1), next: o(1) });
  it.names([{ name: "a" }], { prefix: "" });
  await it.load({ n: 0, get: () => Promise.reject(new Error("no")) });
  [...it.steps(o(2))];
  new it.Gauge();
  new it.Gauge(o(2)).read();`;

// The same for JSX, whose holes view mode puts into functions of its own.
const SCREEN = `
const React = { createElement: (tag, props, ...children) => children };

const label = (user) => \`\${user.name.trim()} of \${user.town ?? "nowhere"}\`;

export const Badge = ({ user: { name } }) => <b title={name}>{name.toUpperCase()}</b>;

export function Card({ user, rows }) {
  const count = rows.length;
  if (!user) return <i>{count}</i>;
  const greeting = "Hi " + label(user);
  let meta, sum = 0;
  for (const row of rows) sum += row.n;
  try {
    meta = label(JSON.parse(user.meta));
  } catch {
    meta = "none";
  }
  return (
    <p className={count > 1 ? "many" : label(user)} onClick={user.onClick}>
      {greeting} {meta} {user.pet?.age.toFixed(count > 1 ? 1 : 0) || new Date(user.seen).toISOString()}
      {count > 1 && rows.map((row) => { const share = row.n / sum; return <i>{share}</i>; })}
    </p>
  );
}

export async function Page({ load }) {
  const rows = await load(1);
  return <p>{rows.length > 0 ? rows.join() : (await load(2)).length}</p>;
}
`;

const SOME_SCREEN_TESTS = `
  const user = { name: "Io", meta: "{", seen: 0 };
  it.Card({ user, rows: [] });
  await it.Page({ load: () => [1] });`;

const ALL_SCREEN_TESTS = `${SOME_SCREEN_TESTS}
  it.Badge({ user });
  it.Card({ rows: [] });
  for (const rows of [[], [{ n: 1 }, { n: 2 }]]) it.Card({ user: { ...user, meta: '{"name":""}', pet: { age: 1 } }, rows });
  await it.Page({ load: () => [] });`;

module.exports = {
  PROGRAM: { source: SOURCE, extents: { all: ALL_TESTS, some: SOME_TESTS, none: "" } },
  SCREEN: { source: SCREEN, extents: { all: ALL_SCREEN_TESTS, some: SOME_SCREEN_TESTS, none: "" } },
};
