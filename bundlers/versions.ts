// Warns of a tool that is older than its peer range. Only npm refuses to install one, and it can be told not to.
import fs from "node:fs";
import path from "node:path";
import { findManifest } from "./packages.js";
import type { Manifest } from "./packages.js";
import { warnOnce } from "./warn.js";

/** The running tool is found from its own script, and failing that from the project. */
export function versionOf(tool: string, root = process.cwd()): string | undefined {
  const script = process.argv[1] ?? "";
  const folders = fs.existsSync(script) ? [path.dirname(fs.realpathSync(script)), root] : [root];
  return folders.reduce<string | undefined>(
    (found, each) => found ?? findManifest(tool, each)?.version,
    undefined,
  );
}

export function isOlder(version: string, other: string): boolean {
  const [ours, theirs] = [version, other].map((each) => each.split(".", 3).map((part) => parseInt(part)));
  const differing = theirs.findIndex((part, index) => part !== ours[index]);
  return differing !== -1 && ours[differing] < theirs[differing];
}

export function checkVersion(tool: string, version = versionOf(tool)): void {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- an import would copy it into the build
  const { peerDependencies }: Manifest = require("to-robust/package.json");
  const oldest = peerDependencies![tool].replace(">=", "");
  if (!version || !isOlder(version, oldest)) return;
  warnOnce(
    `${tool} ${version} is not supported: use ${oldest} or later. ` +
      "Marked code may go uncompiled, and configure and onFault may not reach it.",
  );
}
