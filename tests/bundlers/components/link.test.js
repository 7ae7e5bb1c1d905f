const { keepForLinking, link, prefixFor } = require("../../../bundlers/components/link");

test("our names lose their instance, and all else keeps its place", () => {
  const prefix = prefixFor("kept");
  keepForLinking(prefix, "DECLARED");
  const code = `f(_ctx.${prefix}shown(_ctx.a, _ctx.${prefix}sites, 0))`;
  expect(link(code, "a.vue")).toBe(`f(     ${prefix}shown(_ctx.a,      ${prefix}sites, 0))\nDECLARED`);
});

test("code that names nothing of ours is left alone", () => {
  expect(link("f(_ctx._viewport_size)", "a.vue")).toBeUndefined();
});

test("a template from another thread is compiled again, and one that has changed since is an error", () => {
  const prefix = prefixFor("elsewhere");
  const code = `_ctx.${prefix}sites`;
  expect(() => link(code, "a.vue", () => {})).toThrow("the template of a.vue");
  expect(link(code, "a.vue", () => keepForLinking(prefix, "DECLARED"))).toContain("DECLARED");
});
