// React Router moves some exports of a route to chunks of their own, but only those that share no top-level statement
// and no import with the rest of the file.
import type * as t from "@babel/types";
import { namesIn } from "../analysis/patterns.js";
import { nameOfKey } from "../syntax.js";

const SPLIT_EXPORT = /^(client(Action|Loader|Middleware)|HydrateFallback)$/;

export const maySplitByExport = ({ body }: t.Program): boolean =>
  body.some((statement) => exportedBy(statement).some((name) => SPLIT_EXPORT.test(name)));

function exportedBy(statement: t.Statement): string[] {
  if (statement.type !== "ExportNamedDeclaration") return [];
  const { declaration, specifiers } = statement;
  if (!declaration) return specifiers.map(({ exported }) => nameOfKey(exported)!);
  if (declaration.type === "VariableDeclaration")
    return declaration.declarations.flatMap(({ id }) => namesIn(id));
  return "id" in declaration && declaration.id?.type === "Identifier" ? [declaration.id.name] : [];
}
