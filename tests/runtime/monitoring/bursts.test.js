// The schedule that both listeners share. tests/toolchains/monitoring.test.js has the real SDKs.
const { onFault } = require("to-robust");
const { openTelemetry, sentry } = require("to-robust/monitoring");
const { build } = require("../../support/compile");

let errors, listener, stop, ratio;

const sdk = {
  withScope: (block) => block({ addEventProcessor() {} }),
  captureException: (error) => errors.push(error),
};

const counts = () => errors.map(({ fault }) => fault.count);

function repeat(times) {
  for (let time = 0; time < times; time++) ratio(1, 0);
}

beforeEach(() => {
  jest.useFakeTimers();
  errors = [];
  listener = sentry(sdk, { interval: 500 });
  stop = onFault(listener);
  ratio = build(`function ratio(a, b) { "use robust"; return a / b; }`);
});

afterEach(() => {
  stop();
  listener.flush();
  jest.useRealTimers();
});

test("the first fault is sent at once, and a burst at each power of ten", () => {
  repeat(1);
  expect([counts(), jest.getTimerCount()]).toEqual([[1], 0]);
  repeat(9_999);
  expect(counts()).toEqual([1, 9, 90, 900, 9000]);
  expect(errors.at(-1).message).toBe(`${errors[0].message} [10000 so far]`);
});

test("the rest waits for the interval, which more faults do not put off", () => {
  repeat(3);
  jest.advanceTimersByTime(499);
  repeat(1);
  expect(counts()).toEqual([1]);
  jest.advanceTimersByTime(1);
  expect([counts(), jest.getTimerCount()]).toEqual([[1, 3], 0]);
  repeat(2);
  jest.advanceTimersByTime(500);
  expect(counts()).toEqual([1, 3, 2]);
});

test("flush sends what is held, once, and leaves nothing waiting", () => {
  const waiting = () => [
    jest.getTimerCount(),
    process.listenerCount("beforeExit"),
    process.listenerCount("exit"),
  ];
  const before = waiting();
  repeat(4);
  expect(waiting()).toEqual(before.map((count) => count + 1));
  listener.flush();
  listener.flush();
  expect([counts(), waiting()]).toEqual([[1, 3], before]);
});

test("each sort of fault at a site keeps its own count, and no two errors read the same", () => {
  repeat(2);
  ratio(undefined, 1);
  ratio(1, undefined);
  ratio(1, undefined);
  listener.flush();
  const totals = {};
  for (const { fault } of errors) {
    const sort = `${fault.kind} ${fault.types}`;
    totals[sort] = (totals[sort] ?? 0) + fault.count;
  }
  expect(totals).toEqual({
    "undefined-operand undefined,number": 1,
    "undefined-operand number,undefined": 2,
    "zero-division number,number": 4,
  });
  expect(new Set(errors.map(({ message }) => message)).size).toBe(errors.length);
});

test("an SDK that throws beneath the timer does not end the program", () => {
  repeat(2);
  const capture = jest.spyOn(sdk, "captureException").mockImplementation(() => JSON.parse("{"));
  jest.advanceTimersByTime(500);
  expect(capture).toHaveBeenCalledTimes(1);
});

test.each([
  [() => sentry(sdk.captureException), /^sentry: pass the SDK itself/],
  [() => sentry(sdk, { level: "loud" }), /^sentry: "level" must be one of fatal, .*, not "loud"/],
  [() => sentry(sdk, { interval: Infinity }), /^sentry: "interval" must be a number of milliseconds/],
  [() => openTelemetry(), /^openTelemetry: pass the API itself/],
  [() => openTelemetry({ trace: { getTracer() {} } }, { level: "info" }), /unknown option "level"/],
])("a bad argument is named: %s", (call, message) => {
  expect(call).toThrow(message);
});
