const { ToolProject } = require("./installed");
const { placeIn } = require("./places");

const FILES = {
  "package.json": { type: "module" },
  "vite.config.js": `import robust from "to-robust/vite";
    export default { plugins: [robust()], test: { environment: "happy-dom" } };`,
  "src/card.jsx": `import { useId } from "react";
    import { createPortal } from "react-dom";

    function Tags({ tags }) {
      "use robust wide";
      return <ul>{tags.map((tag) => <li key={tag}>{tag}</li>)}</ul>;
    }

    export function Card({ user }) {
      const id = useId();
      return (
        <article aria-labelledby={id}>
          <h1 id={id}>{user.name.trim()}</h1>
          <p>{user.town}</p>
          <Tags tags={user.tags} />
          <input readOnly value={user.score * 2} />
          {createPortal(<dialog>{\`Write to \${user.email}\`}</dialog>, document.body)}
        </article>
      );
    }`,
  "src/card.test.jsx": `import { writeFileSync } from "node:fs";
    import { cleanup, render, screen } from "@testing-library/react";
    import { probe } from "to-robust/testing";
    import { afterEach, expect, test } from "vitest";
    import { Card } from "./card";

    const user = { id: 1, name: "Ada", town: "Ely", tags: ["new"], score: 2, email: "ada@example.com" };

    afterEach(cleanup);

    test("a card", async () => {
      const report = await probe(user, (data) => render(<Card user={data} />));
      console.log(report);
      writeFileSync("card.json", JSON.stringify(report));
      expect(document.body.textContent).toBe("");
    });

    test("its heading", async () => {
      const report = await probe(user, (data) => {
        cleanup();
        render(<Card user={data} />);
        return screen.findByRole("heading");
      });
      writeFileSync("heading.json", JSON.stringify(report));
    });`,
};

describe("probe in Vitest, with Testing Library", () => {
  let project, output;
  beforeAll(() => {
    project = new ToolProject(FILES, "monitoring");
    output = project.tool("vitest", "run", "--reporter=default", "--silent=false");
  });

  const outcomesIn = (file) =>
    Object.fromEntries(
      JSON.parse(project.read(file)).cases.map((each) => [`${each.path} ${each.damage}`, each.outcome]),
    );

  test("reads what was rendered, with its portals and inputs, and without its generated ids", () => {
    expect(outcomesIn("card.json")).toMatchObject({
      "name null": "crashed",
      "score deleted": "garbage",
      "email null": "garbage",
      "tags deleted": "repaired",
      "town null": "changed",
      "id deleted": "unchanged",
    });
  });

  test("reads a node that was waited for", () => {
    expect(outcomesIn("heading.json")).toMatchObject({ "name empty": "changed", "email null": "unchanged" });
  });

  test("prints the places as they were written", () => {
    const lineOf = (text) => placeIn(FILES, "src/card.jsx", text).replace(/\d+$/, "");
    expect(output).toMatch(
      new RegExp(`^crashed +name +deleted, null +${lineOf("user.name")}\\d+ +TypeError`, "m"),
    );
    expect(output).toMatch(
      new RegExp(`^repaired +tags +deleted, null.* +${lineOf("tags.map")}\\d+ +map is`, "m"),
    );
  });

  test("gives a report from which fix writes a diff", () => {
    const { stdout } = project.spawn(project.bin("to-robust"), ["fix", "card.json"]);
    expect(stdout).toMatch(/^\+ +return <ul>\{\(.*tags.*\[\]\)\.map/m);
  });
});

test("probe reads Vue's elements", () => {
  const project = new ToolProject({
    "a.mjs": `import { probe } from "to-robust/testing";
      import { h } from "vue";
      const card = ({ name, score }) => h("p", { title: name }, [name, h("b", "Score " + score)]);
      const { cases } = await probe({ id: 1, name: "Ada", score: 2 }, card, { damages: ["null"] });
      console.log(cases.map(({ outcome }) => outcome).join());`,
  });
  expect(project.node("a.mjs")).toBe("unchanged,changed,garbage\n");
});
