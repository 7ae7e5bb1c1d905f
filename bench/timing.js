// Times variants side by side. Each lives in a fresh process of its own, and they take short turns, so that a
// busy spell on the machine falls on all of them alike.
const { fork } = require("node:child_process");
const { once } = require("node:events");

const WARM_UP_MS = 400;
const TURN_MS = 25;

/** A task is `[file, name, ...args]`: that export of that file, given those arguments, returns one round of work. */
function start(task) {
  const child = fork(require.resolve("./timer"), [JSON.stringify(task)]);
  child.on("exit", (status) => {
    if (status) throw new Error(`bench: ${task.slice(0, 2).join(" ")} failed`);
  });
  return child;
}

async function takeTurn(child, duration) {
  child.send(duration);
  return (await once(child, "message"))[0];
}

function median(numbers) {
  return [...numbers].sort((a, b) => a - b)[numbers.length >> 1];
}

/** For each task but the first, the median over the turns of its time for a round divided by the first's. */
async function ratiosOfOneSet(tasks, { turns = 11, warmUp = WARM_UP_MS, turn = TURN_MS }) {
  const children = tasks.map(start);
  for (const child of children) await takeTurn(child, warmUp);
  const rows = [];
  while (rows.length < turns) {
    const times = [];
    for (const child of children) times.push(await takeTurn(child, turn));
    rows.push(times.slice(1).map((time) => time / times[0]));
  }
  for (const child of children) child.disconnect();
  return medianOfColumns(rows);
}

const medianOfColumns = (rows) => rows[0].map((_, column) => median(rows.map((row) => row[column])));

/** The engine does not optimise the same code the same way twice, so this is the median of several fresh sets. */
async function ratiosToFirst(tasks, { sets = 5, ...options } = {}) {
  const rows = [];
  while (rows.length < sets) rows.push(await ratiosOfOneSet(tasks, options));
  return medianOfColumns(rows);
}

module.exports = { median, ratiosToFirst };
