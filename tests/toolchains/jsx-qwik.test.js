// Qwik's optimizer lifts functions out to modules of their own, where the variables around them are constants.
const { faultless, load, play, robust, SETTINGS, transform } = require("./jsx-support");

const APP = `
  import { $, component$, useComputed$, useSignal, useTask$ } from "@builder.io/qwik";
  import { createDOM } from "@builder.io/qwik/testing";

  const Scaled = component$(({ n, by = 2 }) => {
    const scaled = useComputed$(() => n / by);
    return <i>{scaled.value}</i>;
  });

  function useShare(total, parts) {
    const share = useSignal(total / 1);
    useTask$(({ track }) => { share.value = total / track(() => parts.value); });
    return share;
  }

  const Counter = component$((props) => {
    const parts = useSignal(props.order.parts / 1);
    const share = useShare(props.order.total, parts);
    const fewer = $(() => (parts.value = parts.value - props.order.step));
    return <div>
      <p>{share.value} {props.order.name.trim()} <Scaled n={parts.value * 3} /></p>
      <button id="fewer" onClick$={fewer} />
      <button id="split" onClick$={() => (share.value = props.order.total / parts.value / 2)} />
    </div>;
  });

  async function clicks(order) {
    const { render, screen, userEvent } = await createDOM();
    await render(<Counter order={order} />);
    const shown = [screen.querySelector("p").textContent];
    for (const button of ["#fewer", "#split"]) {
      await userEvent(button, "click");
      // Each event flushes one round of rendering, and a computed value may need a second.
      await userEvent(button, "blur");
      shown.push(screen.querySelector("p").textContent);
    }
    return shown;
  }

  export const intact = () => clicks({ name: "tea", total: 12, parts: 4, step: 2 });
  export const damaged = () => clicks({ name: "tea", total: 12, parts: 4, step: 4 });

  export async function missing() {
    const { render, screen } = await createDOM();
    const Owner = component$((props) => <p title={props.shop.owner.name}>({props.shop.owner.name})</p>);
    await render(<Owner shop={{ owner: null }} />);
    return screen.querySelector("p").textContent;
  }

  export async function bound() {
    const { render, screen, userEvent } = await createDOM();
    const Form = component$(() => {
      const form = { fields: { name: useSignal("a") } };
      return <p><input bind:value={form.fields.name} />{form.fields.name.value}</p>;
    });
    await render(<Form />);
    screen.querySelector("input").value = "b";
    await userEvent("input", "input");
    return screen.querySelector("p").textContent;
  }`;

async function optimize(code) {
  const optimizer = await load("@builder.io/qwik/optimizer").createOptimizer();
  const { modules, diagnostics } = await optimizer.transformModules({
    srcDir: "/src",
    input: [{ path: "app.jsx", code }],
    entryStrategy: { type: "segment" },
    transpileJsx: true,
    explicitExtensions: true,
    mode: "prod",
  });
  expect(diagnostics).toEqual([]);
  // A bundler would resolve the name that the first module had.
  return Object.fromEntries(
    modules.map(({ path, code }) => [path, code.replaceAll('"./app.jsx"', '"./app.js"')]),
  );
}

let results;

beforeAll(async () => {
  results = await play((options) => optimize(transform(APP, robust(options))), {
    flags: ["--conditions=development"],
  });
});

// Qwik throws at a computed value that is not ready, and tries again later. To rerun, any exception is a fault.
const waitsUnder = (setting) => (setting.startsWith("rerun") ? ["thrown"] : []);

test.each(["plain", ...Object.keys(SETTINGS)])("handlers, tasks, props and bindings work: %s", (setting) => {
  expect(results[setting].intact).toEqual({
    ...faultless(["3 tea 6", "6 tea 3", "3 tea 3"]),
    faults: waitsUnder(setting),
  });
  expect(results[setting].bound).toEqual(faultless("b"));
});

test.each(["local", "global", "global wide", "rerun"])("lifted code is repaired under %s", (setting) => {
  expect(results.plain.damaged.shown).toEqual(["3 tea 6", "Infinity tea 0", "Infinity tea 0"]);
  expect(results[setting].damaged).toEqual({
    shown: ["3 tea 6", "0 tea 0", "0 tea 0"],
    logged: [],
    faults: [...waitsUnder(setting), "zero-division", "zero-division"],
  });
});

test("view mode shows placeholders, and leaves handlers and tasks plain", () => {
  expect(results.view.damaged.shown).toEqual(["3 tea 6", "– tea 0", "– tea 0"]);
  expect(results.view.missing).toEqual({
    shown: "(–)",
    logged: [],
    faults: ["missing-value", "missing-value"],
  });
});

test.each(["local wide", "global wide"])("each read of a missing value is one fault under %s", (setting) => {
  expect(results[setting].missing).toEqual({
    shown: "()",
    logged: [],
    faults: ["missing-value", "missing-value"],
  });
});

test.each(Object.entries(SETTINGS))(
  "a function whose text goes into the page has no helper: %s",
  async (_, options) => {
    const source = `import { sync$ } from "@builder.io/qwik";
    export const Link = (props) => <a id={props.a / props.b} onClick$={sync$((event) => event.preventDefault())} />;`;
    const { "app.js": code } = await optimize(transform(source, robust(options)));
    expect(code).toContain('"event=>event.preventDefault()"');
  },
);
