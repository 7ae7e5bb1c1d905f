const { parseExpression } = require("@babel/parser");
const { findShownValues } = require("../../../bundlers/components/shown");
const { parseFile } = require("../../../plugin/compile");

/** The role of each expression of a script that has one, given the holes of its template. */
function rolesIn(script, ...holes) {
  const { program } = parseFile(script, "a.ts", { sourceType: "module" });
  const found = findShownValues(
    [program],
    holes.map(([code, role, more]) => ({ value: parseExpression(code), role, ...more })),
  );
  const named = [...found].map(([node, { role }]) => [
    node.type === "BlockStatement" ? "block" : script.slice(node.start, node.end),
    role,
  ]);
  return Object.fromEntries(named);
}

test.each([
  "const a = computed(() => x.y)",
  "const a = computed({ get: () => x.y, set() {} })",
  "const a = $derived(x.y) as string",
  "const a = $derived.by(() => x.y)",
  "$: a = x.y",
  "export default { computed: { a: () => x.y } }",
])("%s is a hole if the template shows it", (script) => {
  expect(rolesIn(script, ["a.b", "text"])).toEqual({ "x.y": "derived" });
  expect(rolesIn(script, ["a", "attribute"])).toEqual({ "x.y": "prop" });
  expect(rolesIn(script, ["b.a", "text"])).toEqual({});
});

test("a value is replaced by a placeholder only if nothing but text uses it", () => {
  const script = "const a = $derived(x.y);";
  expect(rolesIn(script, ["a", "text"])).toEqual({ "x.y": "derived text" });
  expect(rolesIn(script, ["a", "text"], ["a", "attribute"])).toEqual({ "x.y": "derived" });
  expect(rolesIn(`${script} $effect(() => save(a))`, ["a", "text"])).toEqual({ "x.y": "derived" });
});

test("values are followed through functions, stores and each other, in circles too", () => {
  const script = `const a = derived(s, ($s) => $s.n); const b = $derived($a + c); const c = $derived(b);
    function label() { return c; }`;
  expect(Object.keys(rolesIn(script, ["label()", "text"])).sort()).toEqual(["$a + c", "$s.n", "b"]);
});

test.each([
  ["a handler that is passed on", "const a = $derived(x.y); function save() { send(a); }", "save"],
  ["a handler in the template", "const a = $derived(x.y)", "() => send(a)"],
  ["an awaited value", "const a = $derived(await load(x.y))", "a"],
  ["a store that is set later", "const a = derived(s, ($s, set) => load($s.id).then(set))", "$a"],
  ["a statement with an effect", "$: { a = x.y; track(x.z); }", "a"],
  ["a call", "$: load(a)", "a"],
  ["what is computed once", "const a = x.y", "a"],
])("%s stays plain", (_, script, hole) => {
  expect(rolesIn(script, [hole, "prop"])).toEqual({});
});

test("what makes the promise of an {#await} stays plain", () => {
  expect(rolesIn("$: a = load(x.y)", ["a", "attribute", { isAwaited: true }])).toEqual({});
});

test("a statement that only assigns is a render", () => {
  const script = "$: { const all = []; for (const row of rows) all.push(row.n); a = all.join(); }";
  expect(rolesIn(script, ["a", "text"])).toEqual({ block: "attribute", "all.join()": "derived text" });
});
