// A signal sent to the whole group, as Ctrl-C is, reaches the script by itself. One sent to `run` alone must be passed on.
// Nothing in a signal says which it was, so a third process in the group is asked whether it had the signal too.
import { fork } from "node:child_process";
import type { ChildProcess } from "node:child_process";
import { once } from "node:events";

/** Those that stop a process are left alone, so that `run` stops with its script. */
const RELAYED: NodeJS.Signals[] = [
  "SIGINT",
  "SIGTERM",
  "SIGHUP",
  "SIGQUIT",
  "SIGUSR1",
  "SIGUSR2",
  "SIGALRM",
  "SIGWINCH",
];

export interface Relay {
  forwardTo(script: ChildProcess): void;
  stop(): void;
}

export async function startRelay(): Promise<Relay> {
  // On Windows only the console sends signals, and it sends them to all.
  if (process.platform === "win32") return relayOf(["SIGINT", "SIGBREAK"], () => {});
  const groupListener = fork(require.resolve("./group-listener.js"), RELAYED, {
    execArgv: [],
    env: { ...process.env, NODE_OPTIONS: undefined, NODE_V8_COVERAGE: undefined },
    stdio: "ignore",
  });
  await Promise.race([once(groupListener, "message"), once(groupListener, "exit")]);
  const relay = relayOf(RELAYED, (signal, script) =>
    groupListener.send(signal, (error) => error && script.kill(signal)),
  );
  return {
    forwardTo(script) {
      groupListener.on("message", (missed) => script.kill(missed as NodeJS.Signals));
      if (script.pid) groupListener.send(script.pid, () => {});
      relay.forwardTo(script);
    },
    stop() {
      groupListener.kill("SIGKILL");
      relay.stop();
    },
  };
}

function relayOf(
  signals: NodeJS.Signals[],
  pass: (signal: NodeJS.Signals, script: ChildProcess) => void,
): Relay {
  let target: ChildProcess | undefined;
  const listener = (signal: NodeJS.Signals): void => target && pass(signal, target);
  for (const signal of signals) process.on(signal, listener);
  return {
    forwardTo: (script) => void (target = script),
    stop: () => signals.forEach((signal) => process.off(signal, listener)),
  };
}
