// The process of one variant. Told a number of milliseconds, it works that long and answers with the time of a round.
const [file, name, ...args] = JSON.parse(process.argv[2]);
const round = require(file)[name](...args);

process.on("message", async (duration) => {
  const start = performance.now();
  let rounds = 0;
  do {
    const result = round();
    if (result instanceof Promise) await result;
    rounds++;
  } while (performance.now() - start < duration);
  process.send((performance.now() - start) / rounds);
});
