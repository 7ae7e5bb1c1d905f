// Each Babel plugin must do to marked code what it does to unmarked code, whether it comes before ours or after.
const { Project } = require("../support/project");
const { folder, load, robust, SETTINGS, SOFT, transform } = require("./readers-support");

const matches = (pattern) => (code) => code.match(pattern) ?? [];

/** `read` gives what the plugin has made of the source. Without the plugin, that must be something else. */
function testBeside(plugin, { source, read, own, options }) {
  const run = (...plugins) => transform(`${source}\n${SOFT}`, plugins, options);
  test("unmarked, it has an effect", () => expect(read(run(plugin))).not.toEqual(read(run())));
  test.each(SETTINGS)("and the same one under %j", (settings) => {
    const ours = robust({ ...settings, ...own });
    for (const code of [run(ours, plugin), run(plugin, ours)]) {
      expect(code).toContain("to-robust/helpers");
      expect(read(code)).toEqual(read(run(plugin)));
    }
  });
}

describe("remove-console", () => {
  testBeside("babel-plugin-transform-remove-console", {
    source: `console.info("secret");
      export function signIn(user, level, list) {
        console.log("secret", user.secret.trim(), user.secret / list.length);
        user.isNew && console.warn(\`secret \${user.name}\`);
        console[level]("secret");
        console.error.apply(console, ["secret", ...list]);
        console.debug.call(console, "secret");
        list.forEach(console.table);
        const say = console.log.bind(console, "secret");
        return list.map((each) => console.trace(each.secret));
      }`,
    read: matches(/console|secret/g),
  });
});

describe("FormatJS", () => {
  const read = (code) => [matches(/id[:=] ?"[^"]+"/g)(code), code.includes("description")];

  testBeside(["babel-plugin-formatjs", { idInterpolationPattern: "[sha512:contenthash:hex:6]" }], {
    source: `import { defineMessage, defineMessages, FormattedMessage, useIntl } from "react-intl";
      const UNIT = "items", TEXTS = { left: "left" };
      export const one = defineMessage({ defaultMessage: UNIT + UNIT, description: "d" });
      export const many = defineMessages({ a: { defaultMessage: "a", description: "d" } });
      export function Count({ intl, n, of }) {
        const { formatMessage } = useIntl();
        return [
          intl.formatMessage({ defaultMessage: "{n} " + UNIT, description: "d" }, { n: n / of }).trim(),
          this.props.intl.formatMessage({ defaultMessage: "b".toUpperCase(), description: "d" }),
          useIntl().formatMessage({ defaultMessage: "c", description: "d" }),
          formatMessage({ defaultMessage: "e", description: "d" }),
          this.$t({ defaultMessage: "f", description: "d" }),
          <FormattedMessage defaultMessage={"g".concat(UNIT)} description="d" values={{ n: n / of }} />,
        ];
      }`,
    read,
  });

  describe("with a name that `keep` gives", () => {
    testBeside(["babel-plugin-formatjs", { additionalFunctionNames: ["say"] }], {
      source: `export const hello = (page) => page.text.say({ defaultMessage: "Hello", description: "d" });`,
      own: { keep: ["*.say"] },
      read,
    });
  });
});

describe("styled-components", () => {
  testBeside(["babel-plugin-styled-components", { ssr: false, pure: true }], {
    source: `import styled, { css, keyframes } from "styled-components";
      import { gap, Link } from "./theme";
      export const Box = styled.div\`  margin:  \${gap.x / 2}px;  color: \${(p) => p.theme.color()}; \`;
      export const Wide = styled(Link).attrs({ n: gap.x / 2 })\`  width:  1px; \`;
      export const Plain = styled.span({ margin: gap.x / 2 });
      export function make(size) {
        const Inner = styled.p.attrs((p) => ({ n: p.n / size }))\`  top:  \${size / 2}px; \`;
        return [Inner, css\`  left:  \${size / 2}px; \`, keyframes\`  from  { top:  0 } \`];
      }`,
    read: matches(/displayName: "\w+"|__PURE__|\["[^"]*"/g),
  });
});

describe("Emotion", () => {
  testBeside(["@emotion/babel-plugin", { sourceMap: false, autoLabel: "always" }], {
    source: `import styled from "@emotion/styled";
      import { css, keyframes } from "@emotion/react";
      import { gap } from "./theme";
      export const Box = styled.div\`  margin:  \${gap.x / 2}px; \`;
      export const Plain = styled("span")({ margin: gap.x / 2 });
      export function Card({ size }) {
        const spin = keyframes\`  from  { top:  0 } \`;
        const look = css({ top: size / 2 });
        return <p css={{ color: "red" }}><b css={[look, css\`  left:  1px; \`]} /></p>;
      }
      export const make = (size) => css\`  left:  \${size / 2}px; \`;`,
    read: matches(/label: ?"?[\w-]+|styles: "[^"]*"|__PURE__/g),
  });
});

describe("graphql-tag", () => {
  testBeside("babel-plugin-graphql-tag", {
    source: `import gql from "graphql-tag";
      import { row } from "./row";
      export const QUERY = gql\`query Rows { rows { ...Row } } \${row.fragments.all}\`;`,
    read: matches(/"OperationDefinition"|fragments/g),
  });
});

describe("Babel macros", () => {
  const project = new Project(
    {
      "quote.macro.js": `module.exports = require("babel-plugin-macros").createMacro(({ references, babel }) => {
        for (const name of Object.values(references).flat()) {
          const use = name.findParent((path) => path.isCallExpression() || path.isTaggedTemplateExpression());
          use.replaceWith(babel.types.stringLiteral("<" + use.toString() + ">"));
        }
      });`,
    },
    folder,
  );

  testBeside("babel-plugin-macros", {
    source: `import quote, { named } from "./quote.macro";
      export const top = quote(1 / top.n);
      export function f(a, o) {
        const { length } = quote.deep.er(a / o.n, o.m());
        for (const each of named(...o.list)) a += each;
        return [named\`x\${a / o.n}\`, quote(() => o.m()).trim()];
      }`,
    // A literal may be read more than once.
    read: (code) => new Set(code.match(/"<.*?>"/g)),
    options: { filename: project.path("case.js") },
  });
});

describe("Reanimated's worklets", () => {
  testBeside(["react-native-worklets/plugin", { disableSourceMaps: true }], {
    source: `import { useAnimatedStyle, useDerivedValue, withTiming } from "react-native-reanimated";
      import { Gesture } from "react-native-gesture-handler";
      export function half(o, by = o.n / 2) { "worklet"; const { n } = o; return o.list.map((x) => x.m() / by + n); }
      export function Card({ offset, width }) {
        const named = () => offset.value / width;
        const inner = () => { "worklet"; return offset.value.toFixed() / width; };
        return [
          useAnimatedStyle(() => ({ left: offset.value / width })),
          useDerivedValue(named),
          withTiming(width / 2, {}, (done) => offset.set(done / width)),
          Gesture.Pan().minDistance(width / 2).onUpdate((event) => { offset.value += event.x / width; }),
        ];
      }`,
    // What is sent to the other thread.
    read: matches(/code: ".*"/g),
    options: { filename: new Project({ "case.js": "" }, folder).path("case.js") },
  });
});

describe("React's preset", () => {
  test.each(SETTINGS)("marks the same calls as pure under %j", (settings) => {
    const source = `import React, { forwardRef as withRef } from "react";
      export const parts = [React.memo(A), withRef(A), React.lazy(A), React.createContext(A)];
      export const make = () => [React.memo(A), withRef(A)];`;
    const presets = [load("@babel/preset-react")];
    expect(transform(source + SOFT, [robust(settings)], { presets }).match(/__PURE__/g)).toHaveLength(6);
  });
});
