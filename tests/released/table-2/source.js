const { configure, context, faults } = require("to-robust");

configure({ warn: false });
const ops = context({ log: Math.log });

function local(user, [{ id }], zero) {
  "use robust local wide";
  return [user.tags.length, id, Math.sqrt(zero - 1), isNaN(zero / zero), [2].recude(Math.max)];
}

function global({ user: { name }, tags }, zero) {
  "use robust wide";
  return [name, tags.map(String), [...tags], ops.log(zero), zero ** -1, 6 / zero];
}

function rerun(text, zero) {
  "use robust rerun wide";
  const share = (total) => total / zero;
  return [text.trim(), share(6n)];
}

const results = [local(null, [], 0), global({}, 0), rerun(undefined, 0n)];
module.exports = Promise.resolve(results);
module.exports.functions = [...new Set(faults().map((record) => record.function))];
