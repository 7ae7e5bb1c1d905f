// Each workload is a file to compile whole, and `prepare`, which takes its exports and gives one round of work.
const fs = require("node:fs");
const path = require("node:path");

const inPackage = (file) => path.join(__dirname, "../node_modules", file);
const read = (file) => fs.readFileSync(inPackage(file), "utf8");

const kernels = ["orbits", "matrix", "integers", "vectors", "collections"].map((name) => ({
  name,
  file: path.join(__dirname, "kernels", `${name}.js`),
  prepare: ({ run }) => run,
}));

const libraries = [
  {
    name: "acorn",
    file: inPackage("acorn/dist/acorn.js"),
    prepare({ parse }) {
      const source = read("decimal.js/decimal.js");
      return () => parse(source, { ecmaVersion: "latest", locations: true });
    },
  },
  {
    name: "marked",
    file: inPackage("marked/lib/marked.umd.js"),
    prepare({ marked }) {
      const text = ["acorn", "marked", "decimal.js", "commander"].map((name) => {
        const folder = inPackage(name);
        return read(`${name}/${fs.readdirSync(folder).find((file) => /^readme\.md$/i.test(file))}`);
      });
      return () => marked.parse(text.join("\n"));
    },
  },
  {
    name: "decimal.js",
    file: inPackage("decimal.js/decimal.js"),
    prepare(Library) {
      const Decimal = Library.clone({ precision: 60 });
      const series = (x) => [x.sqrt(), x.ln(), x.div(7).exp(), x.sin(), x.pow("1.5"), x.mod(3)];
      return () => ["2", "17.25", "123.456"].map((text) => series(new Decimal(text)).join());
    },
  },
  {
    name: "simple-statistics",
    file: inPackage("simple-statistics/dist/simple-statistics.cjs"),
    prepare(stats) {
      const xs = Array.from({ length: 2000 }, (_, i) => Math.sin(i * i) * 50 + (i % 7) * 20);
      const pairs = xs.map((x, i) => [i, x]);
      return () => [
        stats.ckmeans(xs, 6).map((cluster) => cluster.length),
        stats.linearRegression(pairs),
        stats.sampleSkewness(xs),
        stats.quantile(xs, [0.1, 0.5, 0.9]),
      ];
    },
  },
];

module.exports = { libraries, workloads: [...kernels, ...libraries] };
