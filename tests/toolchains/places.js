// Lets a test say where it expects a fault by the text that is written there.

/** `file:line:column` of the first `text` in one of `files`. */
function placeIn(files, file, text) {
  const index = files[file].indexOf(text);
  if (index === -1) throw new Error(`${file} has no "${text}"`);
  const lines = files[file].slice(0, index).split("\n");
  return `${file}:${lines.length}:${lines.at(-1).length + 1}`;
}

/** Code that lists the places of the faults so far, given an import of `faults`. */
const PLACES = `faults().map((fault) => [fault.file, fault.line, fault.column].join(":"))`;

module.exports = { placeIn, PLACES };
