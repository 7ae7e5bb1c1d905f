// What is known of each file, kept so that it is parsed once, even where the import hooks have a thread of their own.
import fs from "node:fs";
import { receiveMessageOnPort } from "node:worker_threads";
import type { MessagePort } from "node:worker_threads";
import { MENTIONS_DIRECTIVE } from "../../plugin/setup.js";
import type { PluginOptions } from "../../plugin/setup.js";
import { isTypeScript, isUserFile } from "./files.js";
import type { Format } from "./files.js";
import type { Outline } from "./outline.js";
import type { Parsed } from "./parse.js";

export interface Setup {
  /** The folder that the files of faults are named from. */
  readonly root: string;
  readonly options: PluginOptions;
  /** Leads to the other thread, if there are two. */
  readonly peer?: MessagePort;
}

export interface Source {
  readonly file: string;
  readonly text: string;
  outline?: Outline;
  readonly compiled: Partial<Record<Format, string>>;
  /** With its marked code compiled, and all else left for another loader. */
  readonly markedOnly: Partial<Record<Format, string>>;
}

// Taken now, so that it reads the disk whatever another loader has been offered.
const { readFileSync } = fs;

export let setup: Setup;
const sources = new Map<string, Source>();
/** A tree is held only from the first look at a file until its code is generated. */
const trees = new Map<Source, Parsed>();

export function configureSources(given: Setup): void {
  setup = given;
}

export const mayBeMarked = (text: string): boolean => !!setup.options.all || MENTIONS_DIRECTIVE.test(text);

export function sourceOf(file: string, text = readFileSync(file, "utf8")): Source {
  for (let received; (received = setup.peer && receiveMessageOnPort(setup.peer));) {
    sources.set(received.message.file, received.message);
  }
  if (sources.get(file)?.text !== text) sources.set(file, { file, text, compiled: {}, markedOnly: {} });
  return sources.get(file)!;
}

export function share(source: Source): void {
  setup.peer?.postMessage(source);
}

export function outlineOf(source: Source): Outline {
  if (!source.outline) {
    const parsed = parse(source);
    source.outline = parsed.outline;
    const willBeCompiled = isUserFile(source.file) && (isTypeScript(source.file) || mayBeMarked(source.text));
    if (willBeCompiled) trees.set(source, parsed);
  }
  return source.outline;
}

export function takeTree(source: Source): Parsed {
  const parsed = trees.get(source) ?? parse(source);
  trees.delete(source);
  source.outline = parsed.outline;
  return parsed;
}

/** Those that have been parsed here, and whose code the other thread may want. */
export const sourcesToShare = (): Source[] => (setup.peer ? [...trees.keys()] : []);

// Babel takes longer to load than most programs do, and a thread may never need it.
const parse = ({ file, text }: Source): Parsed =>
  (module.require("./parse.js") as typeof import("./parse.js")).parse(file, text, setup.root, setup.options);
