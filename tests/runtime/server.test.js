const { once } = require("node:events");
const http = require("node:http");
const { configure, defaultStrategies, faults, watch, zeroDivision } = require("to-robust");
const { lambda } = require("to-robust/lambda");
const { watchAsync } = require("to-robust/server");
const { build } = require("../support/compile");

const ratioIn = (mode = "global") => build(`function ratio(a, b) { "use robust ${mode}"; return a / b; }`);
const summary = ({ faults }) => faults.map(({ kind, count }) => `${kind} ${count}`);
const tick = () => new Promise(setImmediate);

function gate() {
  let open;
  return Object.assign(new Promise((resolve) => (open = resolve)), { open });
}

test("each of many concurrent requests to a server learns of its own faults", async () => {
  const REQUESTS = 24;
  const allArrived = gate();
  const page = build(
    `async function page(rows) {
      "use robust wide";
      const names = [];
      for (const row of rows) { await tick(); names.push(row.buyer.name); }
      return names.length;
    }`,
    { tick },
  );
  let arrived = 0;
  const server = http.createServer(async (request, response) => {
    const watched = await watchAsync(async () => {
      let body = "";
      for await (const chunk of request) body += chunk;
      if (++arrived === REQUESTS) allArrived.open();
      await allArrived;
      return page(JSON.parse(body));
    });
    response.end(JSON.stringify([watched.value, summary(watched)]));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const ask = async (damaged) => {
    const rows = [0, 1, 2].map((index) => (index < damaged ? {} : { buyer: { name: "Ada" } }));
    const url = `http://127.0.0.1:${server.address().port}`;
    return (await fetch(url, { method: "POST", body: JSON.stringify(rows) })).json();
  };
  try {
    const damages = Array.from({ length: REQUESTS }, (_, index) => index % 4);
    expect(await Promise.all(damages.map(ask))).toEqual(
      damages.map((count) => [3, count > 0 ? [`missing-value ${count}`] : []]),
    );
    expect(faults()[0].count).toBe(36);
  } finally {
    server.close().closeAllConnections();
  }
});

test.each(["local", "global", "rerun"])("its records are those of the log (%s)", async (mode) => {
  const ratio = ratioIn(mode);
  expect(await watchAsync(() => tick().then(() => ratio(1, 0)))).toEqual({ value: 0, faults: faults() });
});

test("it nests, and an inner run does not hear its sibling", async () => {
  const ratio = ratioIn();
  const later = (a, b) => watchAsync(() => tick().then(() => ratio(a, b)));
  const outer = await watchAsync(() => Promise.all([later(1, 0), later(undefined, 1)]));
  expect(outer.value.map(summary)).toEqual([["zero-division 1"], ["undefined-operand 1"]]);
  expect(summary(outer)).toEqual(["zero-division 1", "undefined-operand 1"]);
});

test("it nests with watch, either way round", async () => {
  const ratio = ratioIn();
  const around = await watchAsync(async () => {
    await tick();
    return [watch(() => ratio(1, 0)), ratio(1, 0)][0];
  });
  expect([summary(around), summary(around.value)]).toEqual([["zero-division 2"], ["zero-division 1"]]);

  const within = watch(() => watchAsync(async () => [ratio(1, 0), await tick(), ratio(1, 0)]));
  expect([summary(await within.value), summary(within)]).toEqual([["zero-division 2"], ["zero-division 1"]]);
});

test("work that outlives its run counts only for the runs that are still open", async () => {
  const ratio = ratioIn();
  const outer = await watchAsync(async () => {
    const inner = await watchAsync(() => ({ straggler: tick().then(() => ratio(1, 0)) }));
    await inner.value.straggler;
    return inner;
  });
  expect([summary(outer), summary(outer.value)]).toEqual([["zero-division 1"], []]);
});

test("it hears nothing from outside, and goes on when an earlier run ends", async () => {
  const ratio = ratioIn();
  const [first, second] = [gate(), gate()];
  const runs = [first, second].map((opened) => watchAsync(() => opened.then(() => ratio(1, 0))));
  ratio(undefined, 1);
  first.open();
  await runs[0];
  second.open();
  expect((await Promise.all(runs)).map(summary)).toEqual([["zero-division 1"], ["zero-division 1"]]);
});

test("it follows a thenable that starts its work when it is awaited", async () => {
  const ratio = ratioIn();
  const query = { then: (resolve) => setImmediate(() => resolve(ratio(1, 0))) };
  expect(summary(await watchAsync(() => query))).toEqual(["zero-division 1"]);
});

test("it rejects with the block's own error, and names a bad block", async () => {
  const error = new Error("mine");
  const fail = () => {
    throw error;
  };
  await expect(watchAsync(fail)).rejects.toBe(error);
  await expect(watchAsync(() => tick().then(fail))).rejects.toBe(error);
  await expect(watchAsync(tick())).rejects.toThrow("watchAsync: the block must be a function");
});

describe("a hot lambda", () => {
  const heat = (formula) => {
    for (let time = 0; time < 30_000; time++) formula(0);
  };

  test.each(["local", "global"])("hides no fault from it (%s)", async (mode) => {
    const formula = lambda(["x"], "1 / x", { mode });
    heat(formula);
    const watched = await watchAsync(async () => {
      formula(0);
      await watchAsync(tick);
      watch(() => {});
      heat(formula);
    });
    expect(summary(watched)).toEqual(["zero-division 30001"]);
  });

  test("takes its shortcuts again once every run has ended, however it ended", async () => {
    const strategy = defaultStrategies.find(({ name }) => name === zeroDivision().name);
    const asked = jest.spyOn(strategy, "candidates");
    configure({ strategies: [strategy] });
    const formula = lambda(["x"], "1 / x", { mode: "local" });
    await Promise.allSettled([
      watchAsync(() => Promise.reject()),
      watchAsync(() => tick().then(() => formula(0))),
    ]);
    expect(asked).toHaveBeenCalledTimes(1);
    heat(formula);
    expect(asked.mock.calls.length).toBeLessThan(100);
  });
});
