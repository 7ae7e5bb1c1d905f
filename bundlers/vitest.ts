// Before version 4, Vitest reports each of V8's raw ranges as a branch, so ours cannot be hidden from it.
import { isOlder, versionOf } from "./versions.js";
import { warnOnce } from "./warn.js";

export interface Coverage {
  readonly enabled?: boolean;
  readonly provider?: string;
  readonly experimentalAstAwareRemapping?: boolean;
}

/** The config that a plugin sees lacks the options of the command line. */
export function checkCoverage(root: string, coverage: Coverage = {}): void {
  if (!process.env.VITEST) return;
  const command = process.argv.join(" ");
  const isOn = coverage.enabled || /--coverage(?:\.enabled)?(?:=true)?(?: |$)/.test(command);
  const provider = /--coverage\.provider[= ](\w+)/.exec(command)?.[1] ?? coverage.provider ?? "v8";
  const readsSyntax = coverage.experimentalAstAwareRemapping || command.includes("AstAwareRemapping");
  const version = isOn && provider === "v8" && !readsSyntax && versionOf("vitest", root);
  if (!version || !isOlder(version, "4")) return;
  warnOnce(
    `with V8, Vitest ${version} counts the branches that we add to marked code, so coverage will read too low. ` +
      'Use Vitest 4, or the provider "istanbul".',
  );
}
