const { compile } = require("../support/compile");

function warningsOf(source, options) {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  try {
    expect(compile(source, options)).toBe(compile(source, null));
    return warn.mock.calls.flat();
  } finally {
    warn.mockRestore();
  }
}

test.each([
  ["use robsut", "use robust"],
  ["use rubost", "use robust"],
  ["use robus", "use robust"],
  ["use robbust", "use robust"],
  ["ues robust", "use robust"],
  ["use-robust", "use robust"],
  ["use_robust", "use robust"],
  ["useRobust", "use robust"],
  ["Use Robust", "use robust"],
  ["use to-robust", "use robust"],
  ["USE ROBUST LOCAL", "use robust local"],
  ["use robust_rerun", "use robust rerun"],
  ["use robsut locl", "use robust"],
  ["use-no-robust", "use no robust"],
  ["use not robust", "use no robust"],
])('"%s" gets a warning, and compiles as before', (text, meant) => {
  const advice = `"${text}" has no effect. Did you mean "${meant}"?`;
  expect(warningsOf(`function f(a) {\n  "${text}";\n  return 1 / a;\n}`)).toEqual([
    `to-robust: case.js:2:3: ${advice}`,
  ]);
  expect(warningsOf(`'${text}'; 1 / a;`)).toEqual([`to-robust: case.js:1:1: ${advice}`]);
});

test.each([
  "use strict",
  "use client",
  "use server",
  "use no memo",
  "use rust",
  "use robots",
  "use router",
  "use robustness",
  "use no robust",
  "worklet",
])('"%s" gets none', (text) => {
  expect(warningsOf(`/* use robust */ function f() { "${text}"; }`)).toEqual([]);
});

test("a string that is no directive gets none", () => {
  expect(warningsOf(`const name = "use-robust"; f("Use Robust");`)).toEqual([]);
});

test.each(["use robust-local", "use  robust", "use robust Local", "use robust;"])(
  '"%s" is still an error',
  (text) => {
    expect(() => compile(`function f() { "${text}"; }`)).toThrow("is not a directive of to-robust");
  },
);
