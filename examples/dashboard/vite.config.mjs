import { babel } from "@rollup/plugin-babel";

const robust = babel({
  babelHelpers: "bundled",
  configFile: false,
  include: "src/**",
  plugins: ["to-robust/babel"],
  parserOpts: { plugins: ["jsx"] },
});

export default { plugins: [{ ...robust, enforce: "pre" }] };
