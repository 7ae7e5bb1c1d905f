const { findScripts } = require("../../../bundlers/components/scripts");

const codeIn = (source, isVue) =>
  findScripts(source, isVue).map(({ start, end }) => source.slice(start, end));

test.each([
  ["a comment", "<!-- <script>no</script> -->"],
  ["the markup", "<div><div></div><script>no</script></div>"],
  ["a nested template", "<template><template #a></template><script>no</script></template>"],
  ["the page's head", "<svelte:head><script>no</script></svelte:head>"],
  ["a style", "<style>/* <script>no</script> */</style>"],
  ["an attribute", '<input value="<script>no</script>">'],
])("a script tag in %s is not the component's", (_, other) => {
  expect(codeIn(`${other}<script>a</script>${other}`)).toEqual(["a"]);
});

test("an attribute may hold a >, and a script may hold tags", () => {
  const source = `<script setup generic="T extends A<B>" lang='ts'>"<!--<style>"</script><style></style>`;
  expect(codeIn(source, true)).toEqual(['"<!--<style>"']);
  expect(findScripts(source, true)).toMatchObject([{ lang: "ts", isPerInstance: true, isExternal: false }]);
});

test.each([
  ["", true, false],
  [" setup", true, true],
  ["", false, true],
  [" module", false, false],
  [' context="module"', false, false],
])("<script%s>, in Vue: %p, runs for each instance: %p", (attributes, isVue, isPerInstance) => {
  expect(findScripts(`<script${attributes}></script>`, isVue)).toMatchObject([{ isPerInstance }]);
});
