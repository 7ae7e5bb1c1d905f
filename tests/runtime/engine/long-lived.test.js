// A call may serve messages for as long as its process lives.
const { configure, context, repairs, swap } = require("to-robust");
const { build } = require("../../support/compile");
const { countKept } = require("../../support/garbage");

const HANDLE = "(m) => handlers[m.type](m) + m.sum / m.n";

// Each hands `start` a callback of its call, and then lives until `end` resolves.
const SERVERS = {
  "an async function": `async (handlers, start, end) => { "use robust"; start(${HANDLE}); await end; }`,
  "a rerun function": `async (handlers, start, end) => { "use robust rerun"; start(${HANDLE}); await end; }`,
  "a generator": `(handlers, start) => (function* () { "use robust"; yield start(${HANDLE}); })().next()`,
  "an async generator": `(handlers, start) =>
    (async function* () { "use robust"; yield start(${HANDLE}); })().next()`,
};

/** Sends 200 messages, and says what came of each, and how many are still in memory. */
async function sendMany(send, typeOf) {
  const outcomes = [];
  const sent = Array.from({ length: 200 }, (_, index) => {
    const message = { type: typeOf(index), sum: 1, n: 1 };
    try {
      outcomes.push(send(message));
    } catch (error) {
      outcomes.push(error.message);
    }
    return new WeakRef(message);
  });
  return { outcomes, kept: await countKept(sent) };
}

describe.each(Object.entries(SERVERS))("in %s", (_, source) => {
  function serve(handlers) {
    let send;
    build(source)(handlers, (callback) => (send = callback), new Promise(() => {}));
    return send;
  }
  const newContext = () => context({ mean: (message) => message.sum });

  test("a fault with no fix is not kept, counted or blamed for another", async () => {
    const send = serve({ mean: () => 1 });
    const { outcomes, kept } = await sendMany(send, (index) => `unknown${index}`);
    expect(outcomes).toEqual(outcomes.map((_, index) => `Object.unknown${index} is not a function`));
    expect(kept).toBeLessThanOrEqual(1);
    expect(send({ type: "mean", sum: 1, n: 0 })).toBe(1);
  });

  test("a call that goes on after giving up repairs what follows, and keeps none of it", async () => {
    const send = serve(newContext());
    const { outcomes, kept } = await sendMany(send, (index) => `mean${index}`);
    expect(outcomes).toEqual(Array(200).fill(2).with(10, "Object.mean0 is not a function"));
    expect(kept).toBeLessThanOrEqual(12);
    expect(send({ type: "mean", sum: 1, n: 0 })).toBe(1);
  });

  test("however many attempts it may make, it keeps no more at a site than could be saved", async () => {
    configure({ maxAttempts: 1e6 });
    const send = serve(newContext());
    const { outcomes, kept } = await sendMany(send, (index) => `mean${index}`);
    expect(outcomes).toEqual(Array(200).fill(2));
    expect(kept).toBeLessThanOrEqual(33);
    expect(send({ type: "mean", sum: 1, n: 0 })).toBe(1);
  });
});

test("a fault that had no fix is put to the strategies when it comes again", () => {
  const positive = {
    name: "positive",
    candidates: ({ site, left }) => (left > 0 ? [{ atoms: [swap(site, { result: 7 })], cost: 1 }] : []),
  };
  configure({ strategies: [positive] });
  expect(build(`(xs) => { "use robust"; return xs.map((x) => x / 0); }`)([-1, 1])).toEqual([-Infinity, 7]);
});

test("past maxAttempts, a fault with no fix throws its own error", () => {
  configure({ maxAttempts: 1 });
  expect(build(`() => { "use robust"; 1 / 0; [].unheardOf(); }`)).toThrow("unheardOf is not a function");
});

test("a call that gave up saves nothing, though it returns", () => {
  configure({ maxAttempts: 1 });
  const attempt = (block) => expect(block).toThrow(RangeError);
  const f = build(
    `(attempt) => { "use robust"; 1 / 0; attempt(() => [].indexof(1)); return Math.florr(1.5); }`,
  );
  expect([f(attempt), repairs()]).toEqual([1, []]);
});

test("only the exception of a hopeless name keeps a call from backing up", () => {
  const ops = context({ parse: () => "", parser: () => "second" });
  const survive = (block) => expect(block).toThrow(TypeError);
  const check = (text) => text || JSON.parse(text);
  const scope = { ops, survive, check };
  const survives = `const text = ops.pars(); survive(() => ops.nothingLikeIt()); return check(text);`;
  expect(build(`() => { "use robust rerun"; ${survives} }`, scope)()).toBe("second");

  ops.parser = jest.fn();
  expect(build(`() => { "use robust rerun"; ops.pars(); ops.nothingLikeIt(); }`, scope)).toThrow(
    "nothingLikeIt",
  );
  expect(ops.parser).not.toHaveBeenCalled();
});
