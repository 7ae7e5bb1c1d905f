// Built-in methods of strings, arrays and maps, as application code calls them.
const WORDS = "the quick brown fox jumps over a lazy dog while seven wizards box nimbly".split(" ");
const LINES = Array.from({ length: 1500 }, (_, i) => WORDS.slice(i % 5, 6 + (i % 9)).join(" "));

exports.run = function () {
  const counts = new Map();
  let hash = 0;
  for (const line of LINES) {
    const words = line.split(" ").filter((word) => word.length > 2);
    for (const word of words.map((each) => each.toUpperCase())) {
      counts.set(word, (counts.get(word) ?? 0) + 1);
      for (let i = 0; i < word.length; i++) hash = (Math.imul(hash, 31) + word.charCodeAt(i)) | 0;
    }
  }
  return [...counts.values()].reduce((sum, count) => sum + count, hash);
};
