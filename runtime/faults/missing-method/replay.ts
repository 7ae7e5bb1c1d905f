import type { Replay } from "../../model/internal.js";
import { isLocal } from "../../repair/ambient.js";
import type { MissingMethodFault } from "./fault.js";
import { hasElements } from "./method-names.js";

/** A saved binding holds while its method is there. A Local site searches again when its receiver's keys change. */
export function replayBinding({ site, receiver }: MissingMethodFault, method: string): Replay | undefined {
  if (!isLocal(site)) return { method };
  return hasElements(receiver) ? undefined : { method, ownKeys: Object.getOwnPropertyNames(receiver) };
}
