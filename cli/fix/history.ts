// What git knows of a file: the texts that it has had, and where it went. Without git, nothing is known.
// Only plumbing commands are used, since a user's configuration changes what the others print.
import { spawnSync } from "node:child_process";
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

function git(args: readonly string[], input?: string, cwd?: string): Buffer | undefined {
  const { status, stdout } = spawnSync("git", ["--literal-pathspecs", ...args], {
    input,
    cwd,
    maxBuffer: Infinity,
  });
  return status === 0 ? stdout : undefined;
}

const linesOf = (output: Buffer | undefined): string[] => String(output ?? "").match(/.+/g) ?? [];

/** The versions of a file that have these hashes, on any branch and under any of its names from the current folder. */
export function versionsOf(names: readonly string[], hashes: ReadonlySet<string>): Map<string, Version> {
  const versions = new Map<string, Version>();
  for (const name of new Set(names)) {
    // `cat-file` takes one name to a line.
    if (versions.size < hashes.size && !/[\r\n]/.test(name)) addVersions(versions, name, hashes);
  }
  return versions;
}

function addVersions(versions: Map<string, Version>, name: string, hashes: ReadonlySet<string>): void {
  // The empty name stands for the index.
  const commits = [...linesOf(git(["rev-list", "--all", "--reflog", "--full-history", "--", name])), ""];
  while (commits.length > 0 && versions.size < hashes.size) {
    const batch = commits.splice(0, BATCH_SIZE);
    textsOf(batch.map((commit) => `${commit}:./${name}`)).forEach((text, index) => {
      if (text === undefined) return;
      const origin = batch[index].slice(0, 7) || "the index";
      for (const hash of hashesOf(text)) {
        if (hashes.has(hash) && !versions.has(hash)) versions.set(hash, { text, origin });
      }
    });
  }
}

function textsOf(objects: readonly string[]): (string | undefined)[] {
  const output = git(["cat-file", "--batch"], `${objects.join("\n")}\n`) ?? Buffer.alloc(0);
  const texts: (string | undefined)[] = [];
  for (let position = 0; position < output.length;) {
    const start = output.indexOf("\n", position) + 1;
    const [, type, size] = /^[\da-f]+ (\w+) (\d+)\n$/.exec(output.toString("utf8", position, start)) ?? [];
    texts.push(type === "blob" ? output.toString("utf8", start, start + Number(size)) : undefined);
    position = type ? start + Number(size) + 1 : start;
  }
  return texts;
}

/** What a file was last renamed to, in a commit or in the index. Both names are from the top of the work tree. */
export function renamedTo(name: string, top: string): string | undefined {
  const targetIn = (changes: string[]): string | undefined => {
    // Each rename is a status, the old name and the new one.
    const fields = String(git(changes, undefined, top) ?? "").split("\0");
    const index = fields.findIndex((field, at) => at % 3 === 1 && field === name);
    return index < 0 ? undefined : fields[index + 1];
  };
  const staged = targetIn(["diff-index", ...RENAMES, "HEAD"]);
  if (staged) return staged;
  const [last] = linesOf(git(["rev-list", "--max-count=1", "HEAD", "--", name], undefined, top));
  return last && targetIn(["diff-tree", "-r", ...RENAMES, `${last}^`, last]);
}

/** What to tell a user whose version was not found. */
export function whyNoVersion(): string {
  const [isShallow] = linesOf(git(["rev-parse", "--is-shallow-repository"]));
  if (isShallow === undefined) return "there is no git history to find that version in";
  return isShallow === "true"
    ? "this shallow clone lacks that version: run `git fetch --unshallow`"
    : "git's history lacks that version, or another tool compiled the file first";
}
