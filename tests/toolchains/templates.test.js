// Vue and Svelte templates in view mode.
const { open, serve } = require("./browser");
const { ToolProject } = require("./installed");
const { placeIn, PLACES } = require("./places");
const { FILES, INTACT, SCREENS, STATES } = require("./templates-app");

const onEachScreen = (text) => Object.keys(SCREENS).map(() => text);
const startVite = (project) => project.start("vite", "--host", "127.0.0.1", "--port", "0");

const loaderConfig = (bundler) => `const { VueLoaderPlugin } = require("vue-loader");
  const svelte = { loader: "svelte-loader", options: { compilerOptions: { dev: false } } };
  const types = { loader: "ts-loader", options: { transpileOnly: true, appendTsSuffixTo: [/\\.vue$/] } };
  module.exports = {
    mode: "${bundler === "webpack" ? "development" : "production"}",
    devtool: false,
    entry: "./src/show.svelte.js",
    resolve: { conditionNames: ["svelte", "browser", "..."] },
    module: {
      rules: [
        { test: /\\.js$/, resolve: { fullySpecified: false } },
        { test: /\\.ts$/, ...types },
        { test: /\\.svelte(\\.js)?$/, ...svelte },
        { test: /\\.vue$/, loader: "vue-loader" },
      ],
    },
    plugins: [require("to-robust/${bundler}")(), new VueLoaderPlugin()],
  };`;

function buildWithLoaders(project, bundler) {
  project.write({
    "loaders.config.cjs": loaderConfig(bundler),
    "src/types.d.ts": "",
    "tsconfig.json": { compilerOptions: { target: "esnext", module: "preserve" } },
  });
  project.tool(bundler, "build", "--config", "loaders.config.cjs");
  project.write({ "dist/index.html": '<meta charset="utf-8"><body><script src="main.js"></script></body>' });
  return serve(project.path("dist"));
}

const SERVERS = {
  "Vite's build"(project) {
    project.tool("vite", "build");
    return serve(project.path("dist"));
  },
  "Vite's dev server": async (project) => (await startVite(project)).url,
  "webpack's build for development": (project) => buildWithLoaders(project, "webpack"),
  "Rspack's build for production": (project) => buildWithLoaders(project, "rspack"),
};

async function openScreens(url) {
  const { page, errors } = await open(url);
  const warnings = [];
  page.on("console", (message) => message.type() === "warning" && warnings.push(message.text()));
  await page.waitForFunction("window.show");
  return {
    page,
    show: (user) => page.evaluate(`show(${JSON.stringify(user)})`),
    places: () => page.evaluate(PLACES),
    complaints: () => [...errors, ...warnings].filter((text) => !/404|; repaired|feature flags/i.test(text)),
  };
}

describe.each(Object.entries(SERVERS))("in %s", (_, start) => {
  let url;
  beforeAll(async () => {
    url = await start(new ToolProject(FILES));
  });

  test("intact data meets no fault", async () => {
    const { show, places, complaints } = await openScreens(url);
    expect(await show(INTACT)).toEqual(onEachScreen(STATES.intact[1]));
    expect([await places(), complaints()]).toEqual([[], []]);
  });

  test.each(Object.keys(STATES).slice(1))(
    "the screens stay up for data that is %s, first or later",
    async (name) => {
      const { show, complaints } = await openScreens(url);
      for (const [user, text] of [STATES[name], STATES.intact, STATES[name], STATES.intact]) {
        expect(await show(user)).toEqual(onEachScreen(text));
      }
      expect(complaints()).toEqual([]);
    },
  );

  test("each fault has its place in the file as written", async () => {
    const { show, places } = await openScreens(url);
    await show({ ...INTACT, home: null });
    const expected = Object.keys(SCREENS).flatMap((file) =>
      ["user.home.city.toUpperCase", "user.home.city.length", "user.home.city.startsWith"].map((text) =>
        placeIn(FILES, file, text),
      ),
    );
    expect(await places()).toEqual(expect.arrayContaining(expected));
  });
});

describe("on a server", () => {
  const build = (files) => {
    const project = new ToolProject(files);
    const { stderr, status } = project.spawn(project.bin("vite"), ["build", "--ssr", "src/server.js"]);
    expect(status === 0 || stderr).toBe(true);
    const warnings = stderr.match(/svelte\.dev\/e\/\w+/g);
    return { warnings, render: (user) => JSON.parse(project.node("dist/server.js", JSON.stringify(user))) };
  };
  let view;
  beforeAll(() => {
    view = build(FILES);
  });

  test.each(Object.keys(STATES))("the screens show the same for data that is %s", (name) => {
    const [user, text] = STATES[name];
    const texts = view.render(user).map((page) => page.replace(/<.*?>/g, "").trim());
    expect(texts).toEqual(onEachScreen(text));
  });

  test("the markup for intact data, and Svelte's warnings, are those of plain code", () => {
    const plain = build({ ...FILES, "vite.config.js": FILES["vite.config.js"].replace("robust(), ", "") });
    expect([view.render(INTACT), view.warnings]).toEqual([plain.render(INTACT), plain.warnings]);
  });
});
