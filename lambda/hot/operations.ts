// `OperationSite.operate` as code, for all of a lambda's sites. Once it is inlined, a site keeps only its own case.
import { revision } from "../../runtime/tooling/host.js";
import type { LambdaHost } from "../host.js";
import { testOfClasses } from "../shortcuts/operation-site.js";
import type { OperationSite } from "../shortcuts/operation-site.js";
import { evaluate } from "./private-code.js";

/** More tests would cost more than they save. */
const MOST_CASES = 16;

/** `operations` has each site at its index. */
export function operateOf(host: LambdaHost, operations: readonly OperationSite[]): unknown {
  const values: Record<string, unknown> = { host, revision, operations };
  const cases: string[] = [];
  operations.forEach(({ site: { form }, shortcuts }, index) =>
    shortcuts.forEach((shortcut, key) => {
      if (!shortcut || cases.length === MOST_CASES) return;
      const [name, value] = [`shortcut${cases.length}`, `value${cases.length}`];
      values[name] = shortcut;
      values[value] = shortcut.result ? shortcut.result.value : shortcut.operand;
      const isStep = form === "++" || form === "--";
      const computed = `(left ?? ${value})${isStep ? "" : ` ${form} (right ?? ${value})`}`;
      cases.push(`if (index === ${index} && ${testOfClasses(key)} && host.openAt === revision.number) {
        host.faults += ${shortcut.faults};
        ${name}.takenIn = host.calls;
        return ${shortcut.result ? value : computed};
      }`);
    }),
  );
  return evaluate(
    values,
    `(left, right, index) => { ${cases.join("")} return operations[index].operate(left, right); }`,
  );
}
