const { Project } = require("../support/project");

const TYPES = `import { configure, context, defaultStrategies, returnEarly, skipStatement } from "to-robust";
import { finiteResult, undefinedOperand, zeroDivision } from "to-robust";
interface User {
  address?: { city: string };
  tags: string[];
  roles: Set<string>;
  pair: readonly [number, string];
  price: number;
  settings: { theme: string; font: { size: number } };
  shape: { radius: number } | { side: number };
}
const parse = <T,>(text: string): T => JSON.parse(text);
const same = <T,>(value: T): T => value;
`;

const PROGRAMS = {
  "numbers.ts": `
function sums(o: { n?: number; m: number[] }, counts: Record<string, number>, d: number, big: bigint) {
  "use robust wide";
  o.m[o.m.length]++;
  o.m[o.m.length - 1] %= d;
  counts[same("a")] += 1;
  const bumped: number = (same(counts)[same("b")] += o.n! - d);
  const numbers: number[] = [(o.n as number) / d!, same(1) / d, same(1) % parse<number>('"0"'), bumped];
  const bigs: bigint[] = [1n / big, same(1n) / big];
  return [numbers, bigs, counts, Math.log(d).toFixed(), Math.max(...o.m.slice(9)), d ** -1];
}
console.log(sums({ m: [] }, {}, 0, 0n));`,

  "missing.ts": `
function theme({ settings: { theme } }: User, [first]: number[]): [string, number] {
  "use robust wide";
  return [theme, first];
}
function card(user: User, users: User[]) {
  "use robust wide";
  const city: string = user.address!.city;
  const tags: string[] = user.tags.map((tag) => tag.trim());
  user.roles.forEach((role) => tags.push(role));
  const [count, label] = user.pair;
  const { font: { size } } = user.settings;
  const area: number = "radius" in user.shape ? user.shape.radius : 0;
  const names: string[] = users.map(({ tags }) => tags.join());
  const texts: string[] = [user.price.toFixed(2), user.tags[same(0)].trim(), ...user.tags, ...Object.keys(user.settings)];
  return [city, tags, count, label, size, area, names, texts, user.roles.size];
}
function cells<Row, Key extends keyof Row>(rows: Row[], key: Key): Row[Key][] {
  "use robust wide";
  return rows.flatMap((row) => [row[key], row[same(key)]]);
}
function label(user: User | undefined, post: { title?: string }): string {
  "use robust wide";
  if (user?.tags.length || user?.tags.includes("a")) return user.tags[0];
  return post.title!.includes("x") ? "x" : (user!.price.toFixed(2) ?? "-");
}
console.log(cells(parse<User[]>("[null]"), "price"), label(parse<User>("{}"), {}));
const font = ({ settings: { font: { size } } }: User): number => { "use robust wide"; return size; };
console.log(font(parse("null")), font(parse('{ "settings": null }')));
console.log(card(parse("{}"), [parse<User[]>("[]")[0]]), theme(parse<User[]>("[]")[0], parse<number[][]>("[]")[0]));`,

  "types.ts": `
function converted(user: User, at: Date, name: string, fare?: number) {
  "use robust wide";
  const texts: string[] = [user.price.toFixed(2), at.toISOString(), name.trim(), name.slice(1), user.tags.join()];
  const optional: string | undefined = fare?.toFixed(1);
  return [texts, optional, user.tags.map((tag) => tag.length)];
}
function unusable(user: User, at: Date, name: string) {
  "use robust wide";
  const texts: string[] = [user.price.toFixed(2), at.toISOString(), name.trim(), ...user.tags];
  user.roles.forEach((role) => texts.push(role));
  return [texts, same(user.tags).filter((tag) => tag.length > 0), \`\${user.address!.city}\`.length > 99];
}
console.log(converted(parse('{ "price": "1", "tags": "a" }'), parse("0"), parse("12"), parse('"2"')));
console.log(unusable(parse('{ "price": "-", "tags": 1, "roles": {} }'), parse('"soon"'), parse("{}")));`,

  "calls.ts": `
const ops = context(
  { neg: (a: number, ..._: number[]) => -a, one: (..._: string[]) => 1, add: (a: number, b?: number) => a + b! },
  { arity: { neg: [1, 1], one: [0, 0] } },
);
function calls(args: [number], key: "neg") {
  "use robust";
  const all: number[] = [ops.neg(1, same(2)), ops.one(same("a")), ops.add(...args), ops.add(1), ops[key](1)];
  return all;
}
console.log(calls([1], parse('"ng"')));`,

  "values.ts": `
const strategies = [zeroDivision({ value: null }), undefinedOperand({ value: 1 }), finiteResult({ value: "n/a" })];
configure({ strategies });
function values(a: number, b: number, none: number[], big: bigint): [number[], bigint[]] {
  "use robust wide";
  return [[a / b, same(a) / b, a * none[0], same(none[1]) * none[2], Math.log(b)], [big / big, same(big) / big]];
}
console.log(values(2, 0, [], 0n), values(2, 0, parse("[1, null]"), 0n), values(2, 0, [], 0n));`,

  "thrown.ts": `
configure({ strategies: [...defaultStrategies, skipStatement()] });
const share = (a: bigint, b: bigint): bigint => a / b;
function skips(text: string): number {
  "use robust rerun";
  const typed: number[] = JSON.parse(text);
  const inferred = parse<string[]>(text);
  return typed.length + inferred.map((each) => each.length)[0];
}
async function returns(text: string, big: bigint): Promise<number> {
  "use robust rerun";
  const parts: bigint[] = [share(1n, big), share(await same(1n), big)];
  const list = parse<string[]>(text);
  return parts.map(() => list.map((each) => each.length)).length;
}
console.log(skips("{"));
configure({ strategies: [...defaultStrategies, returnEarly({ value: "none" })] });
returns("{", 0n).then(console.log);`,
};

// With no import or export, these two share one scope.
const SCRIPT = 'console.log(((n: number) => { "use robust"; return Number("1") / n; })(0));';
const FILES = {
  ...Object.fromEntries(Object.entries(PROGRAMS).map(([name, text]) => [name, TYPES + text])),
  "first.ts": SCRIPT,
  "second.ts": SCRIPT,
};

const STRICT = ["--strict", "--module", "node16", "--target", "es2022", "--skipLibCheck"];

test("fixed TypeScript passes a strict check with no `any`, and gives the same results with no plugin", () => {
  const names = Object.keys(FILES);
  const project = new Project(FILES).link();
  const check = () => project.node(require.resolve("typescript/bin/tsc"), ...STRICT, ...names);
  check();
  const printed = names.map((name) => project.cli("run", "--repairs", `${name}.json`, name).stdout);
  expect(printed).not.toContain("");
  expect(project.cli("fix", "--write", ...names.map((name) => `${name}.json`))).toMatchObject({ status: 0 });
  expect(names.map((name) => project.read(name)).join()).not.toMatch(/\bany\b/);
  check();
  expect(names.map((name) => project.node(name.replace(/ts$/, "js")))).toEqual(printed);
});
