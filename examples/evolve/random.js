const { createHash } = require("node:crypto");

/** Numbers in [0, 1) from Marsaglia's xorshift128. The same labels give the same numbers. */
function seededRandom(...labels) {
  const digest = createHash("sha256").update(labels.join("/")).digest();
  let [x, y, z, w] = [0, 4, 8, 12].map((offset) => digest.readInt32LE(offset));
  return () => {
    const mixed = x ^ (x << 11);
    x = y;
    y = z;
    z = w;
    w ^= (w >>> 19) ^ mixed ^ (mixed >>> 8);
    return (w >>> 0) / 2 ** 32;
  };
}

module.exports = { seededRandom };
