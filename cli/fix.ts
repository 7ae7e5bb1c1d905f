// to-robust fix: records → requests for each source → today's places → a diff.
import type { Request } from "../writer/records.js";
import { unifiedDiff } from "./fix/diff.js";
import { fixSource } from "./fix/fix-source.js";
import { groupsOf } from "./fix/groups.js";
import { readInputs } from "./fix/inputs.js";
import { locateSource, nameFrom, widerFolderFor } from "./fix/project.js";
import type { SourceFile } from "./fix/project.js";
import { note, Report } from "./fix/report.js";
import { readSource, writeSource } from "./fix/source-file.js";
import { colorsFor, Failure } from "./output.js";

interface FileToFix extends SourceFile {
  readonly requests: Request[];
  /** A repair that could not be read may have disagreed with the others. */
  hasRefusedRepair: boolean;
}

export async function fix(files: string[], { write = false }: { write?: boolean }): Promise<void> {
  const inputs = await readInputs(files);
  const counts = inputs.requests();
  const report = new Report(inputs, counts);
  const sources = filesToFix([...counts.keys()], inputs.doubtfulFiles, report);
  const top = widerFolderFor(sources);
  const globals = new Set<string>();
  for (const file of sources) {
    const { name, requests } = file;
    report.attempt(requests, () => {
      if (file.hasRefusedRepair) throw new Failure(`refused ${name}: one of its records was refused`);
      const source = readSource(file);
      const { text, written, unwritten, optional } = fixSource(name, source, requests, globals);
      if (text !== source) {
        if (write) writeSource(file, text);
        const nameInDiff = top ? nameFrom(top, file.path) : name;
        process.stdout.write(unifiedDiff(nameInDiff, source, text, colorsFor(process.stdout)));
        if (write) note(`wrote ${name}`);
      }
      report.leftOut(unwritten);
      report.wrote(name, written, optional);
    });
  }
  report.finish();
  if (top && !write) note(`apply the diff in ${top}, where its paths start`);
}

/** Several names may lead to one file, by links or because it was renamed. */
function filesToFix(requests: Request[], doubtful: ReadonlySet<string>, report: Report): FileToFix[] {
  const files = new Map<string, FileToFix>();
  for (const [name, own] of groupsOf(requests, ({ file }) => file)) {
    report.attempt(own, () => {
      const source = locateSource(name);
      const file = files.get(source.identity) ?? { ...source, requests: [], hasRefusedRepair: false };
      files.set(source.identity, file);
      own.forEach((request) => file.requests.push(request));
      file.hasRefusedRepair ||= doubtful.has(name);
    });
  }
  return [...files.values()].sort((a, b) => a.name.localeCompare(b.name));
}
