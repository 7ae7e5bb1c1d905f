// Reads a module's imports and exports from its tree.
import * as t from "@babel/types";
import type { Exports, Import } from "./outline.js";

const nameOf = (node: t.Identifier | t.StringLiteral): string => ("name" in node ? node.name : node.value);

export function importsOf({ body }: t.Program): Import[] {
  return body.flatMap((node) => {
    if (!("source" in node) || !node.source) return [];
    const names = (("specifiers" in node && node.specifiers) || []).flatMap((each) =>
      t.isImportSpecifier(each) ? nameOf(each.imported) : t.isExportSpecifier(each) ? nameOf(each.local) : [],
    );
    return { specifier: node.source.value, hasAttributes: !!node.attributes?.length, names };
  });
}

export function exportsOf({ body }: t.Program): Exports {
  const names = body
    .filter((node) => t.isExportNamedDeclaration(node))
    .flatMap(({ declaration, specifiers }) =>
      declaration
        ? Object.keys(t.getOuterBindingIdentifiers(declaration))
        : specifiers.map(({ exported }) => nameOf(exported)),
    );
  const wholes = body.flatMap((node) => (t.isExportAllDeclaration(node) ? node.source.value : []));
  return { names, wholes };
}
