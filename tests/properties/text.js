const fc = require("fast-check");

/** Text made of parts, each of which is text or generates it. */
exports.joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((all) => all.join(""));
