const { faults, protect } = require("to-robust");
const { lambda } = require("to-robust/lambda");
const { compile, evaluate, MODES } = require("../../support/compile");
const { burning, tank } = require("../../support/fuel");

/** What a body gives in which `o` is empty, `none` is null, `zero` is 0, `rows` has gaps and `node` has no root. */
async function outcomeOf(body, options) {
  const source = `return async function (o, none, zero, rows, node) { const out = []; ${body}; return out; };`;
  const f = evaluate(compile(source, options, { plugins: [burning] }), { burn: tank(2000) });
  const node = { type: "leaf", name: "a", parent: { type: "branch", name: "b" } };
  try {
    return await protect(() => f({}, null, 0, [{ n: 1 }, {}, null], node));
  } catch (error) {
    return error.name;
  }
}

async function expectPlainCourse(body, wides) {
  const plain = await outcomeOf(body, null);
  expect(plain).not.toBe("OutOfFuel");
  for (const all of MODES)
    for (const wide of wides) expect(await outcomeOf(body, { all, wide })).toEqual(plain);
}

test.each([
  "for (let i = 0; i < 3; i += o.size) out.push(i)",
  "for (let x = 0; x <= 10; x += 10 / zero) out.push(x)",
  "for (let x = 10; x > 0; x = x - 10 / zero) out.push(x)",
  "for (let x = 0n; x < 10n; x += 10n / BigInt(zero)) out.push(x)",
  "for (const d = new Date(0); d <= new Date(9e8); d.setDate(d.getDate() + o.days)) out.push(+d)",
  "let page = 0; while (page * o.size < 9) out.push(page++)",
  "const step = 3 / zero; for (let i = 0; 1 + i * step < 3; i++) out.push(i)",
  "const queue = [0]; while (queue.length) { const x = queue.pop(); if (x < 5) queue.push(x + o.step); }",
  "let x = 0; const draw = (step) => { while (x < 3) x += step; }; draw(3 / zero)",
  "for (const step of [3 / zero]) for (let x = 0; x < 3; x += step) out.push(x)",
  "for (let x = 1; x < 10; x *= o.factor) out.push(x)",
  "for (let x = o.start * 2; x < 10; x *= 2) out.push(x)",
  "for (let x = 1; x >= 1 / zero; x /= 2) out.push(x)",
  "const step = Math.ceil(10 / zero), half = step / 2; for (let x = 0; x < 10; x += half) out.push(x)",
  "const run = (step = 10 / zero) => { for (let x = 0; x < 10; x += step) out.push(x); }; run()",
  "let x = 0; do out.push(x); while ((x += o.size) < 3)",
  "let x = 0; while (x < 3) { const next = x + o.size; x = next; }",
  "let x = 0; while (true) { x += 1 / zero; if (x > 3) break; }",
  "let x = 0; for (;;) { if (!(x < 3)) return [x]; x += o.size; }",
  "let x = 0; outer: for (;;) for (const n of [1]) { x += n / zero; if (x > 3) break outer; }",
  "let x = 0, done = false; while (!done) { x += 1 / zero; done = x > 3; }",
  "let x = 0; while (x < 3) { if (1 / zero + 1 > 5) x++; }",
  "let x = 0; while (x < 3) { if (o.size + 1 > 0) continue; x++; }",
  "for (let x = 0; x < 3; 1 / zero + 1 > 5 && x++);",
  "let x = 0; function turn() { if (x < 3) { x += o.size; turn(); } } turn()",
  "function grow(x) { if (x > 3) return x; return grow(x * (2 / zero)); } out.push(grow(1))",
  "for (let i = 0; i < 3; i++) i += o.span - 1",
  "for (let i = 0, n = 3; i < n; i++) n += o.more + 1",
  "const at = { x: 0 }; while (at.x < 3) at.x += o.size",
  "const at = { x: 0 }, same = at; while (at.x < 3) same.x += o.size",
  "const at = [0]; while (at[0] < 3) at[0] += o.size",
  "const at = { x: 0, step: 3 / zero }; while (at.x < 3) at.x += at.step",
  "o.step = 3 / zero; for (let x = 0; x < 3; x += o.step);",
  "const { step } = { step: 3 / zero }; for (let x = 0; x < 3; x += step);",
  "let x = 0; const advance = () => { x += o.size; }; while (x < 3) advance()",
  "let x = 0; function advance(by) { x += by; } while (x < 3) advance(1 / zero)",
  "const next = (x) => x + o.size; for (let x = 0; x < 3; x = next(x));",
  "let x = 0; while (x < 3) [1].forEach((n) => { x += n / zero; })",
  "new (class { x = 0; skip() { this.x += o.size; } run() { while (this.x < 3) this.skip(); } })().run()",
  "const reader = { at: 0, skip: Function('n', 'this.at += n') }; while (reader.at < 3) reader.skip(1 / zero)",
  "const down = (n) => { return n > 0 ? down(n - o.size) : n; }; out.push(down(3))",
  "function up(x) { if (x > 3) return x; return up(x + 1 / zero); } out.push(up(0))",
])("ends as plain code does: %s", (body) => expectPlainCourse(body, [false, true]));

test.each([
  "for (let x = 0; x < 3; x += Math.sqrt(-1)) out.push(x)",
  "for (let x = 0; x < 3; x += Math.min(...[])) out.push(x)",
  "for (let x = 0; x < 3; x += 10 ** 400) out.push(x)",
  "for (let page = 0; page * none.length < 9; page++) out.push(page)",
  "while (out.length < 5) o.items.forEach((item) => out.push(item))",
  "await Promise.all([1].map((room) => o.socket.join(room)))",
  "for (let x = 0; x < 3; x += none.size) out.push(x)",
  "const { length } = o.page.items; for (let x = 0; x < 3; x += length) out.push(x)",
  "let text = ''; while (text.length < 3) text += o.pad.trim()",
  "while (out.length < 3) out.push(...o.items)",
  "let n = 0; while (n < 3) for (const item of o.items) n++",
  "let n = 0; while (n < 3) o.items.forEach(() => { n++; })",
  "for (let i = 1; i !== none.length; i++);",
  "let i = none.length; while (--i);",
  "let i = 0; do i++; while (i !== none.length)",
  "for (let i = 4; i !== rows.length; i++) out.push(rows[i].n)",
  "const up = (each) => each.parent; while (!zero) node = up(node)",
  "const advance = () => { [node].forEach(({ parent }) => { node = parent; }); }; while (node !== o) advance()",
  "const queue = [node]; while (queue.length) { const each = queue.pop(); if (o) queue.push(each.parent); }",
  "while (node.type !== 'root') node = node.parent",
  "while (node !== null) node = node.parent",
  "while (node !== o) node = node.parent",
  "while (!node.isRoot) node = node.parent",
  "while (node) node = o.up.parent ?? node",
  "do node = node.parent; while (node.type !== 'root')",
  "for (let at = node; ; at = at.parent) if (at.type === 'root') return at",
  "for (;;) { out.push(node.name); node = node.parent; }",
  "for (;;) out.push(o.a.b)",
  "while (true) { const { type, parent } = node; if (type === 'root') break; node = parent; }",
  "while (node !== o) ({ parent: node } = node)",
  "while (node !== o) [node] = [node.parent]",
  "for (;;) switch (node.type) { case 'root': return; default: node = node.parent; }",
  "o.at = node; while (o.at.type !== 'root') o.at = o.at.parent",
  "const up = (each) => each.parent; while (node !== o) node = up(node)",
  "const up = ({ parent }) => parent; while (node !== o) node = up(node)",
  "let all = [node]; while (all.some((each) => each !== o)) all = all.map((each) => each.parent)",
  "const path = [node]; while (path.at(-1) !== o) path.push(path.at(-1).parent)",
  "let i = 0; while (rows[i].n !== 5) i++",
  "let i = 0; while (rows[i].n === rows[i].n) i++",
  "for (let i = 0; i >= 0; i++) out.push(rows[i].n)",
  "for (let i = 0; i !== 5; i += 2) out.push(rows[i].n)",
  "for (let i = 0; i < 3; i++) if (!rows[2].n) i--",
  "let i = 0, found = false; while (!found) { const row = rows[i++]; if (row.n === 5) found = true; }",
  "while (!zero) { out.push(node.name); node = node.parent; }",
  "while (o.job.state !== 'done') await 0",
  "while (node.next !== null) node = await node.next",
  "const queue = [node]; while (queue.length) { const each = queue.shift(); queue.push(each.parent); }",
  "const queue = [node]; for (let i = 0; i < queue.length; i++) queue.push(queue[i].parent)",
  "const queue = [node]; for (const each of queue) queue.push(each.parent)",
  "const queue = [node]; for (const { parent } of queue) queue.push(parent)",
  "const queue = [none]; while (queue.length) { const job = queue.pop(); if (!job.done) queue.push(job); }",
  "const ways = [1], queue = [0]; while (queue.length) { const y = queue.pop(); for (const dy of ways) if (rows[y].n !== 5) queue.push(y + dy); }",
  "function root(at) { return at.type === 'root' ? at : root(at.parent); } root(node)",
  "function root({ type, parent }) { if (type !== 'root') root(parent); } root(node)",
  "function find(i) { return rows[i].n === 5 ? i : find(i + 1); } find(0)",
  "function all(at) { for (const key of ['parent']) all(at[key]); } all(node)",
  "({ root(at) { const up = at.parent; return up === o ? up : this.root(up); } }).root(node)",
])("in wide code, ends as plain code does: %s", (body) => expectPlainCourse(body, [true]));

test.each([
  ["let t = 0; for (let i = 0; i < rows.length; i++) t += rows[i].n; return t", 1],
  ["let t = 0; for (let i = rows.length - 1; i >= 0; i -= 1) t += rows[i].n; return t", 1],
  ["let t = 0; for (let i = 0; i !== rows.length; ++i) t += rows[i].n; return t", 1],
  ["let t = 0, i = rows.length; while (i--) t += rows[i].n; return t", 1],
  ["const STEP = 2; for (let i = 0; i < 5; i += STEP) out.push(rows[i].n)", [1, undefined, undefined]],
  ["for (let i = 0, by = 1 + zero; i < rows.length; i += by) out.push(rows[i].n)", [1, undefined, undefined]],
  ["for (let i = 0; ; i++) { if (i >= 3) break; out.push(rows[i].n); }", [1, undefined, undefined]],
  ["for (let i = 0; i < 3; i++) if (rows[i].n === 5) return i", []],
  ["let i = 0; while (i < 3 && rows[i].n !== 5) i++; return i", 3],
  ["let i = 0; while (i < 3) { if (!rows[i].n) { i++; continue; } out.push(i); i += 1; }", [0]],
  ["for (let i = 0; i < rows.length; i++) if (!rows[i].n) rows.splice(i--, 1); return rows", [{ n: 1 }]],
  ["for (let i = 0, j = 2; i < j; i++, j--) out.push(rows[j].n)", [undefined]],
  ["for (let i = 0; i < 6 / zero; i++) out.push(i)", []],
  ["for (let i = o.first + 1; i < 3; i++) out.push(i)", [1, 2]],
  ["do o.tries++; while (o.tries < 3); return o.tries", 3],
  ["for (let i = 0; i < none.length; i++) out.push(i)", []],
  ["for (let i = 0; i !== none.length; i++) out.push(i)", []],
  ["for (let i = 0; i < none.length - 1; i += zero) out.push(i)", []],
  ["let i = none.length; while (i--) out.push(i)", []],
  [
    "let low = 0, high = none.length - 1; while (low <= high) { const mid = (low + high) >> 1; if (none[mid].n < 1) low = mid + 1; else high = mid - 1; }",
    [],
  ],
  ["for (const key of ['a', 'b', 'c']) o = o[key]; return o", undefined],
  ["for (const row of rows) if (row.n === 5) break", []],
  [
    "const Kind = class { name() { return o.a.b; } }; while (!(o instanceof Kind)) o = new Kind(); return new Kind().name()",
    undefined,
  ],
  ["for (const key in rows) out.push(rows[key].n)", [1, undefined, undefined]],
  ["while (o.queue.length > 0) out.push(o.queue.pop())", []],
  ["while (rows.length) out.push(rows.pop().n)", [undefined, undefined, 1]],
  ["while (rows.length !== 0) { out.push(rows[0].n); rows = rows.slice(1); }", [1, undefined, undefined]],
  ["const parts = o.path.split('/'); while (parts.length) out.push(parts.shift())", [""]],
  ["while (out.length < 2) out.push(o.a.b)", [undefined, undefined]],
  ["let text = o.name.trim(); while (text.startsWith('/')) text = text.slice(1); return text", ""],
  ["for (let at = node; at; at = at.parent) out.push(at.meta.n + 1)", [1, 1]],
  ["while (node != null) { if (node.meta.stop) break; node = node.parent.parent; }", []],
  ["while (node) if (node.meta.n < 1) node = node.left; else node = node.parent", []],
  ["while (none.next) none = none.next", []],
  ["while (node.type !== 'branch') { out.push(node.meta.n); node = node.parent; }", [undefined]],
  ["for (let i = 0; rows[i]; i++) out.push(rows[i].meta.n)", [undefined, undefined]],
  ["const queue = [none]; while (queue.length) queue.push(...queue.shift().children)", []],
  [
    "const stack = [none]; while (stack.length) { const at = stack.pop(); for (const child of at.children) stack.push(child); out.push(at.name); }",
    [undefined],
  ],
  [
    "const stack = [node]; while (stack.length) { const at = stack.pop(); if (at.parent) stack.push(at.parent); out.push(at.meta.n); }",
    [undefined, undefined],
  ],
  [
    "const all = rows.values(); for (;;) { const { done, value } = all.next(); if (done) break; out.push(value.n); }",
    [1, undefined, undefined],
  ],
  ["function* serve() { for (;;) yield o.a.b; } return serve().next().value", undefined],
  ["function size(at) { return at.children.reduce((n, child) => n + size(child), 1); } return size(none)", 1],
  [
    "function size(at, depth) { out.push(depth + 1); for (const child of at.children) size(child, depth + 1); } size(none)",
    [1],
  ],
  ["function last(at) { return at.parent ? last(at.parent) : at.name; } return last(none)", undefined],
  [
    "function show(at) { switch (at.type) { case 'group': return show(at.inner); default: return at.name; } } return show(none)",
    undefined,
  ],
  [
    "function show(at) { const { type } = at; return type === 'group' ? show(at.inner) : at.name; } return show(none)",
    undefined,
  ],
  ["function sum(i) { return i < 3 ? rows[i].n + sum(i + 1) : 0; } return sum(0)", 1],
])("ends anyway, and is repaired: %s", async (body, result) => {
  for (const all of MODES) expect(await outcomeOf(body, { all, wide: true })).toEqual(result);
  expect(faults()).not.toEqual([]);
});

test("a loop is repaired however long it is", () => {
  const source =
    "return (rows) => { let t = 0; for (let i = 0; i < rows.length; i++) t += rows[i].n + 1; return t; };";
  expect(evaluate(compile(source, { all: "global", wide: true }))(Array(30000).fill(null))).toBe(30000);
});

test("a lambda's loop is repaired, and ends by its steps", () => {
  const f = lambda(["o"], "for (let i = 0; i < 3; i += o.size); return 1;", { maxSteps: 100 });
  expect(() => f({})).toThrow(/maxSteps/);
});
