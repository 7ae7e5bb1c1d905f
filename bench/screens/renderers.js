// Each package, its file or folder that is compiled, an input, and how to render one.
// No `render` reads below the top of its input, so every crash is the package's.

const textBlock = (type, text, rest) => ({
  type,
  text,
  depth: 0,
  inlineStyleRanges: [],
  entityRanges: [],
  data: {},
  ...rest,
});

const feature = (name, type, coordinates) => ({
  type: "Feature",
  properties: { name },
  geometry: { type, coordinates },
});

module.exports = [
  {
    name: "draftjs-to-html",
    code: "lib",
    sample: {
      blocks: [
        textBlock("header-one", "Opening hours", { data: { "text-align": "center" } }),
        textBlock("unstyled", "See the map first", {
          inlineStyleRanges: [{ offset: 0, length: 3, style: "BOLD" }],
          entityRanges: [{ offset: 8, length: 3, key: 0 }],
        }),
        textBlock("unordered-list-item", "Weekdays from nine"),
      ],
      entityMap: { 0: { type: "LINK", data: { url: "https://example.com/map", targetOption: "_blank" } } },
    },
    render: (load, content) => load("draftjs-to-html")(content),
  },
  {
    name: "editorjs-html",
    code: ".build/edjsHTML.node.js",
    sample: {
      blocks: [
        { type: "header", data: { text: "Soda bread", level: 2 } },
        { type: "paragraph", data: { text: "Ready in an hour." } },
        {
          type: "list",
          data: {
            style: "unordered",
            items: [{ content: "Flour", items: [{ content: "Wholemeal", items: [] }] }],
          },
        },
        { type: "image", data: { file: { url: "https://example.com/loaf.jpg" }, caption: "A loaf" } },
        { type: "quote", data: { text: "Do not knead it.", caption: "The recipe" } },
      ],
    },
    render: (load, article) => load("editorjs-html")().parse(article),
  },
  {
    name: "eslint-formatter-stylish",
    code: "index.js",
    sample: {
      results: [
        {
          filePath: "src/cart.js",
          messages: [
            { ruleId: "eqeqeq", severity: 2, message: "Compare strictly.", line: 12, column: 9 },
            { ruleId: "prefer-const", severity: 1, message: "Never assigned again.", line: 30, column: 5 },
          ],
          errorCount: 1,
          warningCount: 1,
          fixableErrorCount: 0,
          fixableWarningCount: 1,
        },
      ],
    },
    render: (load, { results }) => load("eslint-formatter-stylish")(results),
  },
  {
    name: "geojson2svg",
    code: "src",
    sample: {
      options: {
        viewportSize: { width: 200, height: 100 },
        mapExtent: { left: -10, bottom: -5, right: 10, top: 5 },
        attributes: ["properties.name"],
      },
      map: {
        type: "FeatureCollection",
        features: [
          feature("Well", "Point", [2, 3]),
          feature("Lane", "LineString", [
            [-8, -4],
            [6, 1],
          ]),
          feature("Field", "Polygon", [
            [
              [1, 1],
              [4, 1],
              [4, 4],
              [1, 1],
            ],
          ]),
        ],
      },
    },
    render: (load, { options, map }) => new (load("geojson2svg").GeoJSON2SVG)(options).convert(map),
  },
  {
    name: "podcast",
    code: "dist/cjs",
    sample: {
      show: {
        title: "Tide tables",
        description: "News from the coast",
        feedUrl: "https://example.com/feed.xml",
        siteUrl: "https://example.com/",
        author: "Harbour radio",
        categories: ["Sea"],
        itunesOwner: { name: "Harbour radio", email: "radio@example.com" },
        itunesCategory: [{ text: "Science", subcats: [{ text: "Nature" }] }],
      },
      episodes: [
        {
          title: "Spring tides",
          description: "Why they come twice a month",
          url: "https://example.com/1",
          date: "2024-03-11T08:00:00Z",
          enclosure: { url: "https://example.com/1.mp3", size: 2048 },
          itunesDuration: 1520,
          pscChapters: { version: "1.2", chapter: [{ start: "00:00:00", title: "The moon" }] },
        },
      ],
    },
    // The feed says when it was built.
    render: (load, { show, episodes }) =>
      new (load("podcast").Podcast)(show, episodes).buildXml().replace(/<lastBuildDate>[^<]*/, ""),
  },
  {
    name: "react-sparklines",
    code: "build/index.js",
    sample: { data: [5, 10, 7, 20, 8], limit: 5, width: 120, height: 30, margin: 4 },
    render(load, props) {
      const { createElement } = load("react");
      const charts = load("react-sparklines");
      const layers = ["Line", "Bars", "Spots", "ReferenceLine"].map((name) =>
        createElement(charts[`Sparklines${name}`]),
      );
      return load("react-dom/server").renderToStaticMarkup(
        createElement(charts.Sparklines, props, ...layers),
      );
    },
  },
];
