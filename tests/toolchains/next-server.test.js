const { ToolProject } = require("./installed");

const REQUESTS = 8;

const FILES = {
  "next.config.mjs": `import { withRobust } from "to-robust/next"; export default withRobust({});`,
  "app/layout.jsx": `export default function Layout({ children }) { return <html><body>{children}</body></html>; }`,
  "app/page.jsx": `import { watchAsync } from "to-robust/server";
    import { namesOf } from "./orders";

    export default async function Page({ searchParams }) {
      const damaged = Number((await searchParams).damaged);
      const { value, faults } = await watchAsync(() => namesOf(damaged));
      return <output>{[value.length, ...faults.map(({ file, count }) => file + " " + count)].join()}</output>;
    }`,
  "app/orders.js": `const waiting = [];

    // No request goes on until all are under way.
    const allArrived = () => new Promise((go) => waiting.push(go) === ${REQUESTS} && waiting.forEach((go) => go()));

    export async function namesOf(damaged) {
      "use robust wide";
      await allArrived();
      const names = [];
      for (let index = 0; index < 3; index++) {
        const order = await (index < damaged ? {} : { buyer: { name: "Ada" } });
        names.push(order.buyer.name);
      }
      return names;
    }`,
};

test.each(["--turbopack", "--webpack"])(
  "concurrent server components each learn of their own faults (%s)",
  async (flag) => {
    const project = new ToolProject(FILES, "next");
    project.tool("next", "build", flag);
    const { url } = await project.start("next", "start", "--hostname", "127.0.0.1", "--port", "0");
    const shownFor = async (damaged) =>
      /<output>(.*?)</.exec(await (await fetch(`${url}/?damaged=${damaged}`)).text())?.[1];
    const damages = Array.from({ length: REQUESTS }, (_, index) => index % 4);
    expect(await Promise.all(damages.map(shownFor))).toEqual(
      damages.map((count) => (count > 0 ? `3,app/orders.js ${count}` : "3")),
    );
  },
);
