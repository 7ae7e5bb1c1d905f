//   list.fitler(f)  →  list.filter(f)
//   ops[k](x)       →  ops[k === "ad" ? "add" : k](x)
import type { NodePath } from "@babel/traverse";
import { literalKey } from "../../plugin/source.js";
import { isString } from "../records/fields.js";
import { Refusal } from "../refusal.js";
import { calleeOf } from "../repair.js";
import type { KindWriter } from "../repair.js";
import { canRepeat } from "../source/effects.js";
import { binary, call, conditional } from "../text/code.js";
import type { Editor } from "../text/editor.js";
import type { Helper } from "../text/helpers.js";
import { isName, literal } from "../text/literals.js";

const RESPELL: Helper = {
  name: "respell",
  versions: [
    `function $name«<Key>»(key«: Key», wrong«: string», right«: string»)«: Key» {
  return key === wrong ? «(»right« as Key)» : key;
}`,
  ],
};

export const missingMethod: KindWriter = {
  ownAction: { method: isString },
  // The nearest method depends on the receiver, so only a repair can have found it.
  defaultAction: ({ method, boundTo }) => (method && boundTo ? { method: boundTo } : undefined),
  call(editor, repair) {
    const { action } = repair.atom;
    if (!action || !("method" in action)) {
      throw new Refusal("only a binding to another method can be written for a missing one");
    }
    const callee = calleeOf(repair);
    const written = literalKey(callee.node);
    const key = callee.get("property") as NodePath;
    if (written === undefined) return respell(editor, key, repair.record.method ?? "", action.method);
    if (editor.source.definesMember(written)) {
      throw new Refusal(
        `the source itself defines ${written}, so renaming it could break a receiver that works`,
      );
    }
    const { object, property, computed, optional } = callee.node;
    const quoted = literal(action.method, editor.style).text;
    if (computed || isName(action.method)) {
      editor.replace(property.start!, property.end!, computed ? quoted : action.method);
    } else {
      const dot = editor.source.tokenAfter(object.end!);
      if (!optional) editor.replace(dot, dot + 1, "");
      editor.replace(property.start!, property.end!, `[${quoted}]`);
    }
  },
};

function respell(editor: Editor, key: NodePath, written: string, method: string): void {
  const { style, source, helpers } = editor;
  const [wrong, right] = [literal(written, style), literal(method, style)];
  editor.rewrite(key, (code) =>
    // TypeScript could find that the key's type has neither name.
    canRepeat(key) && code.text === source.textOf(key.node) && !style.isTypeScript
      ? conditional(binary(code, "===", wrong), right, code)
      : call(helpers.use(RESPELL), code, wrong, right),
  );
}
