import robust from "to-robust/vite";

// Only for the comparison: importing a file with "?plain" gives the same source without its directive.
const plainCopy = {
  name: "plain-copy",
  enforce: "pre",
  transform: (source, id) => (/[?&]plain\b/.test(id) ? source.replace('"use robust view";', "") : undefined),
};

export default { plugins: [plainCopy, robust()] };
