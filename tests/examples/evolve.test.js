const path = require("node:path");
const { fitnessOf, variantsOf } = require("../../examples/evolve/fitness");
const { express } = require("../../examples/evolve/grammar");
const { PROBLEMS } = require("../../examples/evolve/problems");
const { evaluate } = require("../support/compile");
const { CHECKOUT, Project } = require("../support/project");

const POINTS = [-0.9, -0.5, 0.1, 0.4, 0.8, 1].map((x) => [x, x ** 4 + x ** 3 + x ** 2 + x]);
const ops = { add: (a, b) => a + b, sub: (a, b) => a - b, mul: (a, b) => a * b, div: (a, b) => a / b };

const evolve = (project, ...args) =>
  project.spawn(process.execPath, [path.join(CHECKOUT, "examples/evolve/main.js"), ...args], {
    env: { ...process.env, INIT_CWD: project.folder },
  });

test("a genome spells a program, unless its codons run out", () => {
  const genome = [0, 0, 2, 3, 0, 2, 1, 1, 4, 5, 0];
  expect(express(genome)).toEqual({ program: "ops.ad(x, 4.5)", used: 11 });
  expect(express(genome.slice(0, -1)).program).toBeUndefined();
});

test("a seed gives one result, whose source has the fitness that is reported", () => {
  const project = new Project({ "points.json": `\uFEFF${JSON.stringify({ "koza-1": POINTS })}` });
  const run = (mode) =>
    JSON.parse(evolve(project, "--mode", mode, "--runs", "1", "--samples", "points.json", "--json").stdout);
  const result = run("global");
  const errors = POINTS.map(([x, y]) => (evaluate(`return ${result.bestSource}`, { ops, x }) - y) ** 2);
  const best = errors.reduce((a, b) => a + b);
  expect(result).toEqual({ median: best, best, bestSource: expect.stringContaining("ops.") });
  expect(run("global")).toEqual(result);
  expect(run("none").best).toBeGreaterThan(best);
  expect(project.read("evolution.svg")).toMatch(/^<svg[^]*<polyline points="[\d., ]+"/);
});

test("a problem with partial functions is run with and without wide, and each says how fast it ran", () => {
  const { stdout } = evolve(new Project({}), "--problem", "nguyen-7", "--mode", "local", "--runs", "1");
  const speed = "[\\d,]+ evaluations a second; .*, [\\d,]+ a second";
  expect(stdout).toMatch(
    new RegExp(`\nlocal: median .*\n.*\n  ${speed}\n\nlocal-wide: median .*\n.*\n  ${speed}`),
  );
});

test("only wide gives a fitness to a program that takes the logarithm of a negative number", () => {
  const variants = variantsOf(PROBLEMS["nguyen-7"], {});
  expect(variants.map((variant) => [variant.name, fitnessOf("ops.log(x)", variant, [[-1, 2]])])).toEqual([
    ["none", Infinity],
    ["local", Infinity],
    ["local-wide", 4],
    ["global", Infinity],
    ["global-wide", 4],
  ]);
});

test.each([
  [["--mode", "soft"], /--mode.*'soft' is invalid/],
  [["--runs", "0"], /--runs.*whole number, 1 or more/],
  [["--fast"], /unknown option '--fast'/],
  [["--samples", "absent.json"], /--samples absent.json: .*no such file/],
  [["--samples", "bad.json"], /bad.json: point 2 of "koza-1" is not a pair of numbers/],
  [["--samples", "bad.json", "--problem", "koza-3"], /bad.json: it has no list of points under "koza-3"/],
])("%j is an error that names its cause", (args, message) => {
  const { status, stdout, stderr } = evolve(
    new Project({ "bad.json": '{ "koza-1": [[0, 0], [1, "2"]] }' }),
    ...args,
  );
  expect([status > 0, stdout, stderr]).toEqual([true, "", expect.stringMatching(message)]);
});
