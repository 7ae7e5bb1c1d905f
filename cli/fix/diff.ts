import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import type { colorsFor } from "../output.js";

/** With no `diff --git` line, `git apply` takes the paths from the current folder, wherever the repository starts. */
export function unifiedDiff(
  name: string,
  before: string,
  after: string,
  colors: ReturnType<typeof colorsFor>,
): string {
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  const patch = createTwoFilesPatch(`a/${name}`, `b/${name}`, before, after, undefined, undefined, options);
  const paints: Record<string, (line: string) => string> = {
    "+": colors.green,
    "-": colors.red,
    "@": colors.cyan,
  };
  return patch
    .split("\n")
    .map((line, index) => (index < 2 ? colors.bold(line) : (paints[line[0]]?.(line) ?? line)))
    .join("\n");
}
