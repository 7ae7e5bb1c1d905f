// `OperationSite.operate` as code, for all of a lambda's sites. Once it is inlined, a site keeps only its own case.
import { currentRevision } from "../../runtime/tooling/replay.js";
import type { LambdaHost } from "../host.js";
import { testOfClasses } from "../shortcuts/operation-site.js";
import type { OperationSite } from "../shortcuts/operation-site.js";
import { evaluate } from "./private-code.js";

/** More tests would cost more than they save. */
const MOST_CASES = 16;

/** `operations` has each site at its index. */
export function operateOf(host: LambdaHost, operations: readonly OperationSite[]): unknown {
  const values: Record<string, unknown> = { host, currentRevision, operations };
  const nameFor = (value: unknown): string => {
    const name = `constant${Object.keys(values).length}`;
    values[name] = value;
    return name;
  };
  const cases: string[] = [];
  operations.forEach(({ site: { form }, shortcuts }, index) =>
    shortcuts.forEach((shortcut, key) => {
      if (!shortcut || cases.length === MOST_CASES) return;
      const { result, inputs = [], faults } = shortcut;
      const [a, b] = ["left", "right"].map((name, at) => (inputs[at] ? nameFor(inputs[at].value) : name));
      // A site of `++` or `--` takes the step itself.
      const computed = form === "++" || form === "--" ? a : `${a} ${form} ${b}`;
      cases.push(`if (index === ${index} && ${testOfClasses(key)} && host.fastAt === currentRevision()) {
        host.faults += ${faults};
        ${nameFor(shortcut)}.takenIn = host.calls;
        return ${result ? nameFor(result.value) : computed};
      }`);
    }),
  );
  return evaluate(
    values,
    `(left, right, index) => { ${cases.join("")} return operations[index].operate(left, right); }`,
  );
}
