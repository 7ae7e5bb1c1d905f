import type * as t from "@babel/types";
import type { Environment } from "./rewrite/rewriter.js";

interface TemplateBuilder {
  statements(code: string, options: object): (values: Record<string, unknown>) => t.Statement[];
}

/** Parses each template once. */
export function cachedTemplates(builder: TemplateBuilder): Environment["template"] {
  const parsed = new Map<string, ReturnType<Environment["template"]>>();
  return (code) => {
    if (!parsed.has(code))
      parsed.set(code, builder.statements(code, { placeholderPattern: /^([$_]\w+|[A-Z_]+)$/ }));
    return parsed.get(code)!;
  };
}
