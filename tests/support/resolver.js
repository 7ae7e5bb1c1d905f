// The source imports "./a.js" for "./a.ts", as Node's module resolution has TypeScript do.
module.exports = (request, options) => {
  const isSource =
    /^\.\.?\//.test(request) &&
    /^(runtime|plugin|writer|lambda|cli|bundlers)\b/.test(options.basedir.slice(options.rootDir?.length + 1));
  return options.defaultResolver(isSource ? request.replace(/\.js$/, ".ts") : request, options);
};
