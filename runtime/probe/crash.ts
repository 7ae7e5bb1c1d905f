// Says where a block crashed. Plain code has no sites, so only the error's stack can tell. No repair depends on it.
import type { FaultRecord } from "../model/public.js";
import { placeOf } from "../repair/messages.js";
import { tagOf } from "./sample.js";

export interface Crash {
  /** The error, in one line. */
  readonly summary: string;
  /** The nearest place in the user's own code, if the stack reaches that far. */
  readonly place: string | undefined;
  /** The package that threw. */
  readonly dependency: string | undefined;
}

/** The end of `at name (place)` or `at place` in V8, and of `name@place` in other engines. */
const FRAME = /^(?:\s+at (?:async )?(?:[^(]* \()?|[^@\s]*@)(.+:\d+:\d+)\)?$/;

/** The last package in a path, or the one that Vite has bundled in advance. */
const PACKAGE = /.*node_modules\/(?:\.vite\/(?:.*\/)?deps\/([^/]+)\.js|((?:@[^/]+\/)?[^/]+))/;

export function crashOf(error: unknown): Crash {
  const { fault, stack } = Object(error) as { fault?: FaultRecord; stack?: unknown };
  const summary = summaryOf(error);
  const places = placesIn(stack);
  // The runtime's own errors know their site, as it was written.
  if (typeof fault?.file === "string") places.unshift(placeOf(fault));
  const own = places.find((place) => !PACKAGE.test(place));
  const [, bundled, installed] = PACKAGE.exec(places[0] ?? "") ?? [];
  return { summary, place: own && relative(own), dependency: bundled ?? installed };
}

function summaryOf(error: unknown): string {
  const { name = "Error", message } = Object(error) as Partial<Error>;
  if (typeof message === "string") return `${name}: ${message.trim().split("\n")[0]}`;
  return `threw ${Object(error) === error ? `a value of the class ${tagOf(error)}` : String(error)}`;
}

function placesIn(stack: unknown): string[] {
  const places = framesIn(stack);
  // The stack of an error made here shows where the runtime is, unless it has been bundled with other code.
  const runtime = /(.*\/)probe\/crash\.[jt]s/.exec(framesIn(new Error().stack)[0] ?? "")?.[1];
  const isRuntime = (place: string): boolean =>
    (!!runtime && place.startsWith(runtime)) || /node_modules\/to-robust(-runtime)?\//.test(place);
  // Beneath the probe itself there is only the test runner.
  const end = places.findIndex((place) => isRuntime(place) && place.includes("/probe/"));
  return places
    .slice(0, end < 0 ? undefined : end)
    .filter((place) => !isRuntime(place) && !/^(node:|eval at )/.test(place));
}

function framesIn(stack: unknown): string[] {
  const lines = typeof stack === "string" ? stack.split("\n") : [];
  return lines.flatMap((line) => FRAME.exec(line)?.[1] ?? []).map(asPath);
}

/** With forward slashes, whether it was a path or a file's URL. */
function asPath(place: string): string {
  if (!place.startsWith("file://")) return place.replace(/\\/g, "/");
  return decodeURI(place.replace(/^file:\/\/(\/(?=\w:))?/, ""));
}

function relative(place: string): string {
  const folder = (globalThis as { process?: { cwd?(): string } }).process?.cwd?.();
  const prefix = `${asPath(folder ?? "")}/`;
  return folder && place.startsWith(prefix) ? place.slice(prefix.length) : place;
}
