import type * as t from "@babel/types";

type Template = (values: Record<string, unknown>) => t.Statement[];

export type ParseTemplate = (code: string) => Template;

/** `$name` or `_name`. Babel takes only names in capitals for placeholders, so these are given to it that way. */
export const OWN_NAME = /(?<!\w)([$_])(\w+)/g;

/** Parses each template once. */
export function cachedTemplates(builder: { statements: ParseTemplate }): ParseTemplate {
  const parsed = new Map<string, Template>();
  return (code) => {
    if (!parsed.has(code))
      parsed.set(code, builder.statements(code.replace(OWN_NAME, (name) => name.toUpperCase())));
    return parsed.get(code)!;
  };
}
