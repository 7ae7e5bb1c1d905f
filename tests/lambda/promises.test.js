// An unhandled rejection ends a process, so these run in one of their own.
const { Project } = require("../support/project");
const { lambda } = require("to-robust/lambda");
const { countKept } = require("../support/garbage");

const LOOP = "for (;;);";
const BODIES = {
  [`(async () => { ${LOOP} })()`]: "RangeError",
  [`(async () => { await 0; ${LOOP} })()`]: "RangeError",
  [`async function f() { ${LOOP} } f().then(() => {}); return 1;`]: "RangeError",
  [`const f = async () => { await 0; ${LOOP} }; f().then(() => {}); return 1;`]: 1,
  [`[1].forEach(async () => { await 0; ${LOOP} }); return 1;`]: 1,
  [`async function f() { ${LOOP} } [1].forEach(f); return 1;`]: "RangeError",
  [`Promise.all([1, 2].map(async () => { for (;;) await 0; }))`]: "RangeError",
  [`new Promise(() => { ${LOOP} })`]: "RangeError",
  [`(async () => { let n = 0; for (const x of [1, 2]) n += await x; return n; })()`]: 3,
};

const run = (bodies) => {
  const project = new Project({
    "main.js": `
      const { lambda } = require("to-robust/lambda");
      const outcomeOf = async (body, mode) => lambda([], body, { mode, maxSteps: 100 })();
      const all = ["global", "local"].flatMap((mode) =>
        ${JSON.stringify(bodies)}.map((body) => outcomeOf(body, mode).catch(({ name }) => name)));
      Promise.all(all).then((outcomes) => setTimeout(() => console.log(JSON.stringify(outcomes))));
    `,
  });
  return project.link().spawn(process.execPath, ["main.js"]);
};

test("async code that runs out of steps fails its caller, and not the process", () => {
  const { status, stdout, stderr } = run(Object.keys(BODIES));
  expect([status, stderr]).toEqual([0, ""]);
  expect(JSON.parse(stdout)).toEqual([...Object.values(BODIES), ...Object.values(BODIES)]);
});

test("a rejection of the body's own is still unhandled", () => {
  const { status, stderr } = run([`(async () => { for (;;) throw new Error("mine"); })(); return 1;`]);
  expect([status, stderr]).toEqual([1, expect.stringContaining("Error: mine")]);
});

test("a function that a lambda returned does not keep what its promises gave", async () => {
  const serve = lambda([], "const echo = async (m) => m; return (ms) => { for (const m of ms) echo(m); };")();
  const sent = Array.from({ length: 2500 }, () => {
    const message = {};
    serve([message]);
    return new WeakRef(message);
  });
  expect(await countKept(sent)).toBe(0);
});
