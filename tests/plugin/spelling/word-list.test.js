const { WordList } = require("../../../plugin/spelling/word-list.ts");

const list = new WordList('["listen","silent","list"] enlist lost');

test("it has whole words only, and tells anagrams apart", () => {
  const words = ["listen", "silent", "list", "enlist", "lost", "tinsel", "lis", "ist", ""];
  expect(words.filter((word) => list.has(word))).toEqual(["listen", "silent", "list", "enlist", "lost"]);
});

test("it finds the words within a number of edits", () => {
  expect([1, 2].map((edits) => list.near("liste", edits))).toEqual([
    ["listen", "list"],
    ["listen", "list", "lost"],
  ]);
});
