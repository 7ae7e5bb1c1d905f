const { Markup } = require("../../../bundlers/components/markup");

function read(source, written, text) {
  const start = source.indexOf(written);
  return new Markup(source, "a.vue", ".ts", "_").expression({ start, end: start + written.length }, text);
}

test("a node has its place in the component, on any line", () => {
  const { left, right } = read("<p>\r\n  {{ a! +\r\nb.c // why\n }}</p>", "a! +\r\nb.c // why");
  expect([left.loc.start, right.loc.start]).toMatchObject([
    { line: 2, column: 5 },
    { line: 3, column: 0 },
  ]);
});

test("an entity takes up the columns that it was written in", () => {
  const written = "a &amp;&amp; '&nothing;' &lt; b";
  const { right } = read(`<p v-if="${written}">`, written, "a && '&nothing;' < b");
  expect(right.right.loc.start.column).toBe(9 + written.indexOf("b"));
});

test.each(["a +", "a); (b"])("%s is left for the framework to report", (written) => {
  expect(read(`{${written}}`, written)).toBeUndefined();
});
