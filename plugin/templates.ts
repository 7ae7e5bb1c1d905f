import type * as t from "@babel/types";
import type { Environment } from "./rewrite/rewriter.js";

interface TemplateBuilder {
  statements(code: string): (values: Record<string, unknown>) => t.Statement[];
}

/** `$name` or `_name`. Babel takes only names in capitals for placeholders, so these are given to it that way. */
export const OWN_NAME = /(?<!\w)([$_])(\w+)/g;

/** Parses each template once. */
export function cachedTemplates(builder: TemplateBuilder): Environment["template"] {
  const parsed = new Map<string, ReturnType<Environment["template"]>>();
  return (code) => {
    if (!parsed.has(code))
      parsed.set(code, builder.statements(code.replace(OWN_NAME, (name) => name.toUpperCase())));
    return parsed.get(code)!;
  };
}
