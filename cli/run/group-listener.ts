// The third process of signals.ts. It is told each signal that `run` gets, and sends back those that it did not get.

/** A signal to a group reaches its members one by one, and may be handled on any of our threads. */
const GRACE_MS = 20;

const unclaimed: string[] = [];
let script: number | undefined;

function answer(signal: string): void {
  const index = unclaimed.indexOf(signal);
  if (index === -1) process.send!(signal);
  else unclaimed.splice(index, 1);
}

for (const signal of process.argv.slice(2)) process.on(signal, () => unclaimed.push(signal));

process.on("message", (message: string | number) => {
  if (typeof message === "number") script = message;
  // Signals are delivered between the timers and the immediates.
  else setTimeout(() => setImmediate(answer, message), GRACE_MS);
});

// `run` ends this process when the script ends. So it was itself killed, by a signal that it could not pass on.
process.on("disconnect", () => script && process.kill(script, "SIGKILL"));

process.send!("ready");
