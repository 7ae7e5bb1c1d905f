const { parseFile } = require("../../plugin/parse");

test.each([
  ["a.cjs", "if (new.target) return;", "script"],
  ["a.js", "await 0;", "module"],
  ["a.js", "const a: ?number = <b />;", "script"],
  ["a.mts", "export @a class B { accessor c = <number>d; }", "module"],
  ["a.tsx", "class A { constructor(@b c: C) { <d />; } }", "script"],
])("%s with %j is a %s", (file, source, sourceType) => {
  expect(parseFile(source, file).program.sourceType).toBe(sourceType);
});

test("the caller may name the language, and give options to the parser", () => {
  const options = { extension: ".ts", createParenthesizedExpressions: true };
  expect(parseFile("(<A>b);", "a.vue", options).program.body[0].expression).toMatchObject({
    type: "ParenthesizedExpression",
    expression: { type: "TSTypeAssertion" },
  });
});

test("an error shows the file and its lines, and its cause is one line", () => {
  expect(() => parseFile("\nconst = 1;", "a.ts")).toThrow(
    expect.objectContaining({
      message: expect.stringMatching(/a\.ts: Unexpected token \(2:6\)\n[^]*> 2 \| const = 1;/),
      cause: expect.objectContaining({ message: "Unexpected token (2:6)" }),
    }),
  );
});
