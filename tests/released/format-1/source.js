const { configure, context, defaultStrategies, returnEarly } = require("to-robust");

configure({ strategies: [...defaultStrategies, returnEarly({ value: [NaN, { big: 1n }] })], warn: false });
const ops = context({ add: (a, b) => a + b });
const share = (total, parts) => total / parts;

function local(a, b) {
  "use robust local";
  return [a / b, a - b, [a].indexof(a)];
}

async function global(a, b) {
  "use robust";
  return [a / b, ops.ad(a)];
}

async function rerun(parts, text) {
  "use robust rerun";
  return text ? JSON.parse(text) : share(6n, parts);
}

module.exports = Promise.all([local(6), global(6), rerun(0n), rerun(1n, "{")]);
