// What git knows of a file: the texts that it has had, and where it went. Without git, nothing is known.
// Only plumbing commands are used, since a user's configuration changes what the others print.
import { spawnSync } from "node:child_process";
import path from "node:path";
import { hashSource } from "../../plugin/source.js";

export interface Version {
  readonly text: string;
  /** A commit's short id, or "the index". */
  readonly origin: string;
}

/** Most logs come from a recent release, so versions are fetched a few at a time, the newest first. */
const BATCH_SIZE = 25;

/** A wrong guess does no harm, since a repair is carried only to code that is the same. */
const RENAMES = ["--find-renames=30%", "--diff-filter=R", "--name-status", "-z"];

/** What a record may have as its `sourceHash`, if it was made from this text. View code keeps half of it. */
export function hashesOf(text: string): string[] {
  const hash = hashSource(text);
  return [hash, hash.slice(0, 8)];
}

function git(args: readonly string[], cwd?: string, input?: string): Buffer | undefined {
  const { status, stdout } = spawnSync("git", ["--literal-pathspecs", ...args], {
    input,
    cwd,
    maxBuffer: Infinity,
  });
  return status === 0 ? stdout : undefined;
}

const linesOf = (output: Buffer | undefined): string[] => String(output ?? "").match(/.+/g) ?? [];

/** The versions of a file that have these hashes, on any branch. `names` are from the current folder. */
export function versionsOf(names: readonly string[], hashes: ReadonlySet<string>): Map<string, Version> {
  const versions = new Map<string, Version>();
  const [top, prefix] = String(git(["rev-parse", "--show-toplevel", "--show-prefix"]) ?? "").split("\n");
  // Grows by the file's earlier names, since the project's own folder may have moved.
  const paths = new Set(top ? names.map((name) => path.posix.join(prefix, name)) : []);
  for (const name of paths) {
    // `cat-file` takes one name to a line.
    if (versions.size === hashes.size || /[\0\r\n]/.test(name)) continue;
    const commits = linesOf(git(["rev-list", "--all", "--reflog", "--full-history", "--", name], top));
    // The empty name stands for the index.
    for (const version of textsIn([...commits, ""], name, top)) {
      for (const hash of hashesOf(version.text)) {
        if (hashes.has(hash) && !versions.has(hash)) versions.set(hash, version);
      }
      if (versions.size === hashes.size) return versions;
    }
    const earlier = renamesIn(commits.at(-1), top).find(([, to]) => to === name);
    if (earlier) paths.add(earlier[0]);
  }
  return versions;
}

function* textsIn(commits: string[], name: string, top: string): Generator<Version> {
  while (commits.length > 0) {
    const batch = commits.splice(0, BATCH_SIZE);
    const output = git(["cat-file", "--batch"], top, batch.map((commit) => `${commit}:${name}\n`).join(""));
    if (!output) return;
    let position = 0;
    for (const commit of batch) {
      const start = output.indexOf("\n", position) + 1;
      const [, type, size] = /^[\da-f]+ (\w+) (\d+)\n$/.exec(output.toString("utf8", position, start)) ?? [];
      position = type ? start + Number(size) + 1 : start;
      if (type !== "blob") continue;
      yield { text: output.toString("utf8", start, position - 1), origin: commit.slice(0, 7) || "the index" };
    }
  }
}

/** What a file was last renamed to, in the index or in a commit. Both names are from the top of the work tree. */
export function renamedTo(name: string, top: string): string | undefined {
  const [last] = linesOf(git(["rev-list", "--max-count=1", "HEAD", "--", name], top));
  return [...renamesIn(undefined, top), ...renamesIn(last, top)].find(([from]) => from === name)?.[1];
}

/** Those of a commit, or with none, those that are not yet committed. */
function renamesIn(commit: string | undefined, top: string): [from: string, to: string][] {
  const args = commit
    ? ["diff-tree", "-r", ...RENAMES, `${commit}^`, commit]
    : ["diff-index", ...RENAMES, "HEAD"];
  const renames = String(git(args, top) ?? "").matchAll(/R\d*\0([^\0]*)\0([^\0]*)\0/g);
  return [...renames].map(([, from, to]) => [from, to]);
}

/** What to tell a user whose version was not found. */
export function whyNoVersion(): string {
  const [isShallow] = linesOf(git(["rev-parse", "--is-shallow-repository"]));
  if (isShallow === undefined) return "there is no git history to find that version in";
  return isShallow === "true"
    ? "this shallow clone lacks that version: run `git fetch --unshallow`"
    : "git's history lacks that version, or another tool compiled the file first";
}
