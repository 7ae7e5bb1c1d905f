import type { Kind, LoadedSite, Met } from "../../model/internal.js";
import { convertValue } from "./strategy.js";
import type { WrongTypeFault } from "./strategy.js";

const rules: Kind<WrongTypeFault> = {
  defaultStrategy: /* @__PURE__ */ convertValue(),
  ownAction: "convert",
  detailsOf: ({ method }) => (method ? { method } : {}),
  describe: ({ method, value }) =>
    `a value of type ${typeof value} ${method ? `has no method ${method}` : "is used as a list"}`,
};

/** `converted` is what the value counts as. A saved fix keeps its type, which tells `fix` what to write. */
export const wrongType = (
  site: LoadedSite,
  value: unknown,
  converted?: unknown,
  method?: string,
  args?: readonly unknown[],
): Met<WrongTypeFault> => ({
  kind: "wrong-type",
  site,
  rules,
  operands: [value, converted],
  value,
  method,
  args,
});
