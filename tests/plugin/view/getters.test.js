const { faults } = require("to-robust");
const { compile, evaluate } = require("../../support/compile");

const scope = {
  computed: (getter) => getter.get ?? getter,
  derived: (_, getter) => getter,
  $derived: { by: (getter) => getter },
  defineStore: (_, { getters }) => getters.city,
};

/** `show` stands for a template's hole. */
const getterAndShow = (definition) =>
  evaluate(
    compile(`"use robust view";
      const getter = ${definition};
      function show(user) { "use robust view"; return getter.call(user, user); }
      return [(user) => getter.call(user, user), show];`),
    scope,
  );

test.each([
  "computed((user) => `in ${user.home.city}`)",
  "computed({ get(user) { return `in ${user.home.city}`; } })",
  "computed((user) => `in ${user.home.city}`).valueOf()",
  "derived(null, (user) => `in ${user.home.city}`)",
  "$derived.by((user) => `in ${user.home.city}`)",
  "defineStore('a', { getters: { city() { return `in ${this.home.city}`; } } })",
])("%s is plain until a render has run it, and soft from then on", (definition) => {
  const [read, show] = getterAndShow(definition);
  expect(() => read({})).toThrow(TypeError);
  expect([show({ home: { city: "Leeds" } }), faults()]).toEqual(["in Leeds", []]);
  expect(read({})).toBe("in –");
});

test.each([
  ["user.pets.length", NaN],
  ["user.home.city || 'nowhere'", "nowhere"],
  ["JSON.parse(user.extra)", undefined],
])("%s invents nothing", (value, result) => {
  const [, show] = getterAndShow(`computed((user) => ${value})`);
  expect(show({})).toBe(result);
});

test("a function of the program's own is given the getter as written", () => {
  const source = `"use robust view"; const computed = (getter) => getter; return computed((a, b) => a.b).length;`;
  expect(evaluate(compile(source))).toBe(2);
});
