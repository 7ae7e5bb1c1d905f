// Next.js prerenders pages in workers that never call the `register` of instrumentation.js, so no setting or listener
// of the application's would apply to those pages. This has each worker call it first.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { isInside } from "./files.js";
import { escaped } from "./packages.js";

/** Call this after the compiler has run, and before the workers start. */
export function registerBeforePrerendering(distDir: string, runtime: string): void {
  const instrumentation = path.join(distDir, "server/instrumentation.js");
  if (!usesRuntime(instrumentation, distDir, runtime)) return;
  const preload = pathToFileURL(path.join(__dirname, "next-worker.mjs"));
  preload.searchParams.set("instrumentation", instrumentation);
  // Next.js may keep only the last of a repeated option, which must be the user's.
  process.env.NODE_OPTIONS = `--import=${preload} ${process.env.NODE_OPTIONS ?? ""}`.trim();
}

/** A `register` may do much else, so one that has no business with us is left alone. */
function usesRuntime(instrumentation: string, distDir: string, runtime: string): boolean {
  const trace = `${instrumentation}.nft.json`;
  if (!fs.existsSync(trace)) return false;
  const { files }: { files: string[] } = JSON.parse(fs.readFileSync(trace, "utf8"));
  const chunks = files
    .map((file) => path.resolve(instrumentation, "..", file))
    .filter((file) => file.endsWith(".js") && isInside(distDir, file) && fs.existsSync(file));
  // Turbopack adds a hash to the name of an external package.
  const request = new RegExp(`["']${escaped(runtime)}(?:-[0-9a-f]+)?["']`);
  return [instrumentation, ...chunks].some((file) => request.test(fs.readFileSync(file, "utf8")));
}
