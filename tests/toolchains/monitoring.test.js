// The real SDKs, with transports that go no further than the test.
const { open, serve } = require("./browser");
const { ToolProject } = require("./installed");
const { placeIn } = require("./places");

const SECRET = "4242-4242";

const APP = {
  "src/cart.mjs": `export function total(cart) {
      "use robust wide";
      return cart.lines.length;
    }
    export function share(cart) {
      "use robust";
      return 1 / cart.people;
    }
    export function burst(times) {
      for (let time = 0; time < times; time++) total({ card: ["4242", "4242"].join("-") });
    }`,
};

const TOTAL = placeIn(APP, "src/cart.mjs", "cart.lines");
const SHARE = placeIn(APP, "src/cart.mjs", "1 /");
const TITLE = `${TOTAL} length is read from undefined; repaired (in total)`;

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

/** The JSON lines that a script prints. It has to end by itself, long before a count's timer would fire. */
function linesOf(script, status = 0) {
  const project = new ToolProject({ ...APP, "main.mjs": script }, "monitoring");
  const result = project.spawn(process.execPath, ["--import", "to-robust/register", "main.mjs"], {
    timeout: 300_000,
  });
  expect(result).toMatchObject({ status });
  expect(result.stdout).not.toContain(SECRET);
  return result.stdout.trim().split("\n").map(JSON.parse);
}

const NEVER = "{ interval: 2 ** 31 - 1 }";

/** `print` is given the text of each event. */
const startSentry = (from, print) => `import * as Sentry from "${from}";
  import { configure, onFault } from "to-robust";
  import { sentry } from "to-robust/monitoring";
  import { burst, share } from "./src/cart.mjs";
  onFault(sentry(Sentry, ${NEVER}));
  Sentry.init({
    dsn: "http://key@127.0.0.1:1/1",
    transport: () => ({
      async send([, items]) {
        for (const [{ type }, event] of items) if (type === "event") ${print}(JSON.stringify(event));
        return {};
      },
      flush: async () => true,
    }),
  });`;

const recordsIn = (events) => events.flatMap(({ contexts }) => contexts["to-robust"] ?? []);
const countIn = (events) => sum(recordsIn(events).map(({ count }) => count));

function expectErrorAtSite({ exception, level, tags }) {
  const [{ value, stacktrace }] = exception.values;
  const frames = stacktrace.frames.map((frame) => [
    `${frame.filename}:${frame.lineno}:${frame.colno}`,
    frame.function,
    frame.in_app,
  ]);
  expect([value, frames, level]).toEqual([TITLE, [[TOTAL, "total", true]], "warning"]);
  expect(tags).toMatchObject({ "fault.kind": "missing-value", "fault.outcome": "repaired" });
}

describe("Sentry on Node", () => {
  const eventsOf = (script, status) => linesOf(startSentry("@sentry/node", "console.log") + script, status);

  test("a fault is an error at the user's line, with the record, and each site is a group", () => {
    const events = eventsOf(`burst(1); share({ people: 0 }); share({});
      configure({ observe: true }); share({ people: 0 });`);
    const at = (place) => events.filter(({ fingerprint }) => fingerprint.join() === `to-robust,${place}`);
    expect(at(TOTAL).length + at(SHARE).length).toBe(events.length);
    const [event] = at(TOTAL);
    expectErrorAtSite(event);
    expect(event.exception.values[0].stacktrace.frames[0].context_line).toContain("cart.lines.length");
    expect(recordsIn([event])).toMatchObject([
      { file: "src/cart.mjs", count: 1, sourceHash: expect.any(String) },
    ]);
    expect(new Set(at(SHARE).map(({ level, tags }) => `${tags["fault.kind"]} ${level}`))).toEqual(
      new Set(["zero-division warning", "undefined-operand warning", "zero-division error"]),
    );
  });

  test.each([
    ["ends by itself", "burst(12_345);", 0],
    ["flushes Sentry and exits", "burst(12_345); await Sentry.flush(); process.exit();", 0],
    ["closes Sentry and exits", "burst(12_345); await Sentry.close(); process.exit();", 0],
    ["crashes", "burst(12_345); setTimeout(() => { throw new Error('mine'); });", 1],
  ])("a handful of events hold the whole count when the process %s", (_, script, status) => {
    const events = eventsOf(script, status).filter((event) => event.contexts["to-robust"]);
    expect(countIn(events)).toBe(12_345);
    expect(events.length).toBeLessThanOrEqual(6);
    expect(new Set(events.map(({ fingerprint }) => fingerprint.join())).size).toBe(1);
  });
});

test("Sentry in a browser names the site in a minified build, and has the count when the page is left", async () => {
  const project = new ToolProject(
    {
      ...APP,
      "vite.config.mjs": `import robust from "to-robust/vite"; export default { plugins: [robust()] };`,
      "index.html": `<script type="module" src="/main.mjs"></script>`,
      "main.mjs": `${startSentry("@sentry/browser", "keep")}
        function keep(text) { localStorage.setItem(localStorage.length, text); }
        if (localStorage.length === 0) burst(12_345);`,
    },
    "monitoring",
  );
  project.tool("vite", "build");
  const { page, errors } = await open(await serve(project.path("dist")));
  await page.reload();
  const texts = await page.evaluate(
    "Array.from({ length: localStorage.length }, (_, key) => localStorage[key])",
  );
  const events = texts.map(JSON.parse);
  expectErrorAtSite(events[0]);
  expect([countIn(events), events.length, errors]).toEqual([12_345, 6, []]);
  expect(texts.join()).not.toContain(SECRET);
});

describe("OpenTelemetry", () => {
  const resultOf = (script) =>
    linesOf(`import * as api from "@opentelemetry/api";
      import { MeterProvider, MetricReader } from "@opentelemetry/sdk-metrics";
      import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-node";
      import { onFault } from "to-robust";
      import { openTelemetry } from "to-robust/monitoring";
      import { burst, share } from "./src/cart.mjs";

      const exporter = new InMemorySpanExporter();
      const reader = new (class extends MetricReader { async onForceFlush() {} async onShutdown() {} })();
      function start() {
        new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
        api.metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }));
      }
      process.once("beforeExit", async () => {
        const spans = exporter.getFinishedSpans().map(({ name, status, events }) => ({ name, status, events }));
        const [{ metrics }] = (await reader.collect()).resourceMetrics.scopeMetrics;
        console.log(JSON.stringify({ spans, metrics }));
      });
      onFault(openTelemetry(api, ${NEVER}));
      ${script}`)[0];

  const attributesIn = (spans) => spans.flatMap(({ events }) => events.map(({ attributes }) => attributes));

  test("a fault is an exception in the request's span, which it neither fails nor ends", () => {
    const { spans } = resultOf(`start();
      await api.trace.getTracer("app").startActiveSpan("request", async (span) => {
        await null;
        burst(1);
        span.addEvent("answered").end();
      });`);
    expect(spans).toMatchObject([
      { name: "request", status: { code: 0 }, events: [{ name: "exception" }, { name: "answered" }] },
    ]);
    expect(attributesIn(spans)[0]).toMatchObject({
      "exception.message": TITLE,
      "exception.stacktrace": `Error: ${TITLE}\n    at total (${TOTAL})`,
      "code.file.path": "src/cart.mjs",
      "code.line.number": 3,
      "to_robust.kind": "missing-value",
      "to_robust.sourceHash": expect.any(String),
    });
  });

  test("a burst is one series and a handful of spans, even if a fault came before the SDK", () => {
    const { spans, metrics } = resultOf("share({ people: 0 }); start(); burst(12_345);");
    expect(spans.map(({ name }) => name)).toEqual(Array(6).fill("to-robust fault"));
    expect(sum(attributesIn(spans).map((attributes) => attributes["to_robust.count"]))).toBe(12_345);
    expect(metrics).toMatchObject([
      {
        descriptor: { name: "to_robust.faults" },
        dataPoints: [{ value: 12_345, attributes: { "code.line.number": 3 } }],
      },
    ]);
  });
});

test("the listeners take the SDKs' own types, by import and by require", () => {
  const source = `import * as api from "@opentelemetry/api";
    import * as Browser from "@sentry/browser";
    import * as Sentry from "@sentry/node";
    import { onFault } from "to-robust";
    import { openTelemetry, sentry, toError } from "to-robust/monitoring";
    import { watchAsync } from "to-robust/server";
    import { probe } from "to-robust/testing";
    onFault(sentry(Sentry, { level: "info" }));
    onFault(sentry(Browser));
    onFault(openTelemetry(api, { interval: 1000 }));
    onFault((record) => toError(record).fault.line);
    watchAsync(async () => 1).then(({ value }) => value.toFixed());
    probe({ n: 1 }, ({ n }) => n.toFixed()).then(({ cases }) => cases[0].outcome === "garbage");
    // @ts-expect-error
    sentry(api);`;
  const compilerOptions = { strict: true, module: "nodenext", noEmit: true, skipLibCheck: true, types: [] };
  const files = { "a.cts": source, "a.mts": source, "tsconfig.json": { compilerOptions } };
  const tsc = require.resolve("typescript/bin/tsc");
  expect(new ToolProject(files, "monitoring").node(tsc, "--listFiles")).toContain("runtime/monitoring.d.ts");
});
