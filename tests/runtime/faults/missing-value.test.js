const robust = require("to-robust");
const { build, MODES } = require("../../support/compile");
const { inEveryMode, wideFunction } = require("../../support/wide");

const { configure, defaultStrategies, faults, repairs, swap, watch } = robust;

function errorOf(block) {
  try {
    block();
  } catch (error) {
    return error;
  }
}

function answering(answer) {
  const candidates = (fault) => {
    const action = fault.kind === "missing-value" && answer(fault);
    return action ? [{ atoms: [swap(fault.site, action)], cost: 0 }] : [];
  };
  configure({ strategies: [{ name: "answering", candidates }, ...defaultStrategies] });
}

describe.each([null, undefined])("%s", (missing) => {
  test.each([
    ["[v.a, v.a.b.c, v['a'], v[0], v[Symbol.iterator]]", Array(5).fill(undefined)],
    ["[v.length, v.size, v.a.length, v['len' + 'gth']]", [0, 0, 0, 0]],
    [
      "[v.map(String), v.filter(Boolean), v.flat(), v.sort(), v.reverse(), [...v.entries()]]",
      Array(6).fill([]),
    ],
    [
      "[v.join(), v.includes(1), v.indexOf(1), v.some(Boolean), v.every(Boolean)]",
      ["", false, -1, false, true],
    ],
    [
      "[v.find(Boolean), v.forEach(String), v.reduce(Math.max), v.reduceRight(Math.max)]",
      Array(4).fill(undefined),
    ],
    ["[v.reduce(Math.max, 5), v.reduce(Math.max, undefined)]", [5, undefined]],
    ["[v.trim(), v.toUpperCase(), v.replace('a', 'b'), v.toString(), v.toString(16)]", Array(5).fill("")],
    ["[v.startsWith('a'), v.split(','), v.match(/a/), v.padStart(2, '0')]", [false, [""], null, "00"]],
    [
      "[v.toFixed(2), v.toPrecision(2), v.toISOString(), v.toLocaleString(), v.toLocaleTimeString()]",
      Array(5).fill(""),
    ],
    [
      "[v.slice(1), v.at(0), v.slice(1).map(String), v.at(0).trim(), [...v.slice(1)]]",
      [undefined, undefined, [], "", []],
    ],
    [
      "[v.concat('a', 1), v.concat([1], 2), v.concat(), v.concat(v), v.concat(v, [1])]",
      ["a1", [1, 2], [], undefined, [1]],
    ],
    ["[v.trim?.(), v.a?.b.c, ({})?.a.length, v['tr' + 'im']()]", ["", undefined, 0, ""]],
    ["[[...v], Array.of(...v), new Array(...v), [...(function* () { yield* v; })()]]", Array(4).fill([])],
    ["[Object.keys(v), Object.values(v), Object.entries(v.a), 'a' in v]", [[], [], [], false]],
    ["{ for (const x of v) return x; return 'none'; }", "none"],
    ["v.filter(Boolean).fitler(Boolean)", []],
  ])("%s", (body, result) => {
    expect(inEveryMode(`(v) => ${body}`, missing)).toStrictEqual(result);
  });

  test.each([
    "v.a = 1",
    "v.a.b = 1",
    "v.a.n += 1",
    "v.n++",
    "v.list.sort()[0] = 1",
    "[v.a.b] = [1]",
    "for (v.a.b of [1]);",
    "delete v.a.b",
    "new v.a.B()",
    "v.a.tag`x`",
    "v.push(1)",
    "v.list.sort().push(1)",
    "v.reverse().sort().splice(0, 0, 1)",
    "v.list.splice(0, 1)",
    "v.db.save(1)",
    "v.save?.(1)",
    "v['sa' + 've']()",
    "v.bold()",
    // There for their effect.
    "v.replace('/from', '/to')",
    "v.socket.join('room')",
    "v.fill()",
    "v.link.at(1).search('a')",
    "v['jo' + 'in']('room')",
    "void v.join('room')",
    "true && (true ? v.join('room') : 0)",
    "return v.join('room'), 1",
    "for (v.join('room'); false; );",
    "return v.search('a').then(String)",
    "return Promise.all([v.search('a')])",
    "['room'].forEach((room) => v.join(room))",
    // With arguments that a string's or an array's method would not take.
    "return v.replace('/login')",
    "return v.join('folder', 'file')",
    "return v.keys('user:*')",
    "return v.find({ id: 1 })",
    "return v.find()",
    "return v.sort('name').map(String)",
    "return v.search({ text: 'a' })",
    "return v.search('c++')",
    "const query = { id: 1 }; return v.find(query)",
    "const query = { id: 1 }; return v.index.search(query)",
    "return v.repeat(-1)",
    "return v.with(0, 1)",
    "return v.normalize('folder/file')",
    "return v.matchAll(/a/)",
  ])("`%s` throws what plain code throws", (statement) => {
    const source = `(v) => { ${statement}; }`;
    const { name, message } = errorOf(() => wideFunction(source)(missing));
    for (const mode of MODES)
      expect(errorOf(() => wideFunction(source, mode)(missing))).toMatchObject({ name, message });
    expect(repairs()).toEqual([]);
  });
});

test("for await takes nothing from a missing list", async () => {
  const f = wideFunction(
    "async (v) => { for await (const x of v) return x; return (await v).length; }",
    "global",
  );
  expect(await f(null)).toBe(0);
});

test.each(MODES)(
  "in %s mode, an awaited call throws, and a walk or a reordering does nothing",
  async (mode) => {
    const run = (statement) => wideFunction(`async (v) => { ${statement}; return 1; }`, mode)(null);
    await expect(run("const found = await v.search('a')")).rejects.toThrow("(reading 'search')");
    await expect(run("for await (const key of v.keys());")).rejects.toThrow("(reading 'keys')");
    const idle = [
      "v.forEach(String)",
      "await v.forEach(String)",
      "v.map(String)",
      "v.slice().sort()",
      "v.reverse()",
    ];
    expect(await Promise.all(idle.map(run))).toEqual(idle.map(() => 1));
  },
);

test("a strategy may still skip a call that no empty value has", () => {
  answering(({ method }) => method === "track" && { result: undefined });
  expect(inEveryMode("(v) => { v.track('seen'); return 1; }", null)).toBe(1);
});

test("each stand-in is fresh", () => {
  const sorted = wideFunction("(v) => v.sort()", "global");
  sorted(null).push(1);
  expect(sorted(null)).toEqual([]);
});

test("keys and arguments are evaluated once and in order, and not at all for a call that throws", () => {
  const source = `(v) => {
    const log = [], note = (x) => (log.push(x), x);
    const text = v[note("a")][note("map")](note(String), note(2)).join(note(","));
    try { (() => v.save(note("never")))(); } catch {}
    return log;
  }`;
  expect(inEveryMode(source, null)).toEqual(["a", "map", String, 2, ","]);
});

describe.each(MODES)("in %s mode", (mode) => {
  const recordsOf = (source, ...args) => watch(() => wideFunction(source, mode)(...args)).faults;

  test.each([
    ["v.a.b.c.trim()", "b"],
    ["v.a.filter(Boolean)[0].name.length", "filter"],
    ["v.a.split(' ')[1].trim()", "split"],
    ["v.a.map(String).find(Boolean).name", "map"],
    ["[...v.a.list]", "list"],
    ["Object.keys(v.a.map)", "map"],
    ["{ const { x } = v.a.point; }", "point"],
    ["{ let x; ({ x } = v.a.point); }", "point"],
  ])("the chain `%s` makes one record, at its first missing link", (body, property) => {
    expect(recordsOf(`(v) => ${body}`, {})).toMatchObject([{ kind: "missing-value", property, count: 1 }]);
    expect(repairs().length).toBeLessThan(2);
  });

  test("each run of a chain is judged afresh", () => {
    const f = wideFunction("(v) => v.a.b.c", mode);
    expect([null, { a: {} }].map((v) => watch(() => f(v)).faults.map(({ property }) => property))).toEqual([
      ["a"],
      ["c"],
    ]);
  });

  test("`?.` and a catch of the function's own are no faults", () => {
    expect(recordsOf("(v) => v?.a.b.c()", null)).toEqual([]);
    const caught = wideFunction(
      "(v) => { try { const { a } = v.b; return a; } catch { return 'mine'; } }",
      mode,
    );
    expect([caught(null), caught({}), faults()]).toEqual(["mine", "mine", []]);
  });

  test("a computed key is in no record", () => {
    recordsOf("(v, key) => [v[key], v[key.slice(6)]()]", null, "secrettrim");
    expect(faults()).toHaveLength(2);
    expect(JSON.stringify([faults(), repairs()])).not.toMatch(/secret|trim/);
  });

  test("a method that is known is repaired after one that was not", () => {
    const f = wideFunction(
      "(v) => ['save', 'trim', 'save'].map((key) => { try { return (() => v[key]())(); } catch { return 1; } })",
      mode,
    );
    expect(f(null)).toEqual([1, "", 1]);
  });

  test.each([
    "v.a",
    "v[{ toString: () => log.push(1) }]",
    "v.map(log.push(1))",
    "[...v]",
    "{ const { a: [b] } = v; }",
  ])("observed, `%s` is recorded and throws", (body) => {
    configure({ observe: true });
    const log = [];
    expect(() => wideFunction(`(v, log) => ${body}`, mode)(null, log)).toThrow(TypeError);
    expect([faults()[0], log]).toMatchObject([{ kind: "missing-value", outcome: "observed" }, []]);
  });

  test("a strategy answers by property or method, also at a later link or for one computed key", () => {
    answering(({ property, method, site }) => {
      if (method === "format") return { run: ({ args }) => `<${args}>` };
      return (property === "name" && { result: "Unknown" }) || (site.type === "value" && { result: [7] });
    });
    const f = wideFunction(
      "(v) => [v.user.name, v.age, v.format(1, 2), ['id', 'name', 'id'].map((k) => v[k]), ...v]",
      mode,
    );
    const result = ["Unknown", undefined, "<1,2>", [undefined, "Unknown", undefined], 7];
    expect([f(null), f(null)]).toEqual([result, result]);
    expect(faults().map(({ property }) => property)).toEqual(["user", "age", "format", undefined, undefined]);
  });
});

test("all missing values count as one fault towards maxAttempts", () => {
  configure({ maxAttempts: 1 });
  expect(wideFunction("(v) => [v.a, v.trim(), v.map(String), ...v]", "global")(null)).toEqual([
    undefined,
    "",
    [],
  ]);
});

test("without its strategy, a missing value is recorded and throws", () => {
  configure({ strategies: [robust.zeroDivision()] });
  expect(() => wideFunction("(v) => v.a", "global")(null)).toThrow(
    "Cannot read properties of null (reading 'a')",
  );
  expect(faults()).toMatchObject([{ outcome: "unrepaired" }]);
});

test("ready code is wide only beneath protect", () => {
  const f = wideFunction("(v) => v.a", "ready");
  expect(() => f.compiled(null)).toThrow(TypeError);
  expect(faults()).toEqual([]);
});

test("a repair's record holds its place, its action and what was missing", () => {
  const f = build(`(v) => { "use robust wide"; return v.a.b; }`);
  [{}, { a: null }].forEach((v) => f(v));
  const place = { type: "read", line: 1, column: 36, nth: 1 };
  expect(repairs()).toMatchObject([
    {
      kind: "missing-value",
      place,
      atoms: [{ place, action: { empty: true } }],
      seen: { value: ["undefined", "null"] },
    },
  ]);
});

test("a warning names the function and the property", () => {
  configure({ warn: true });
  const warned = jest.spyOn(console, "warn").mockImplementation(() => {});
  build(`function card(v) { "use robust wide";\nv.name;\nv.tags.push;\nv.trim().a;\n[...v]; }`)(null);
  expect(warned.mock.calls.flat()).toEqual([
    "case.js:2:1 name is read from null; repaired (in card)",
    "case.js:3:1 tags is read from null; repaired (in card)",
    "case.js:4:1 trim is called on null; repaired (in card)",
    "case.js:5:5 null is used as a list; repaired (in card)",
  ]);
});
