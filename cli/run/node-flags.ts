// Flags before the script that are not ours are Node's. Node itself is asked, since they differ with its version.
import { spawnSync } from "node:child_process";
import type { Option } from "commander";

/** Parts the arguments of `run` into Node's flags and the rest. One that Node does not know stays in the rest. */
export function partNodeFlags(
  args: readonly string[],
  ours: readonly Option[],
): { nodeFlags: string[]; rest: string[] } {
  const nodeFlags: string[] = [];
  const rest: string[] = [];
  const unread = [...args];
  while (/^--?[^-]/.test(unread[0] ?? "") && !["-h", "--help"].includes(unread[0])) {
    const [flag] = unread;
    const own = ours.find(({ long }) => long === flag.split("=")[0]);
    const length = own ? (own.required && flag === own.long ? 2 : 1) : lengthForNode(flag);
    if (length === 0) break;
    (own ? rest : nodeFlags).push(...unread.splice(0, length));
  }
  return { nodeFlags, rest: [...rest, ...unread] };
}

/** How many arguments the flag takes up, which is none if it is not Node's. */
function lengthForNode(flag: string): number {
  const { stderr } = spawnSync(process.execPath, ["--version", flag], { encoding: "utf8" });
  if (/requires an argument/.test(stderr)) return 2;
  return /bad option/.test(stderr) && !/illegal value/.test(stderr) ? 0 : 1;
}

/** The flags that `run` itself was started with. Its inspector, if they opened one, makes way for the script's. */
export function inheritedFlags(): string[] {
  if (process.features.inspector)
    (module.require("node:inspector") as typeof import("node:inspector")).close();
  return process.execArgv;
}
