// What the table says of a site in view code.
import type { LoadedSite } from "../model/internal.js";
import { HOLE_ROLES } from "./format.js";
import type { HoleRole } from "./format.js";

/** It stands in a hole or in a render's own body, and so is soft whatever is on the stack. */
export const isAlwaysSoft = ({ view }: LoadedSite): boolean => view! % 2 > 0;

/** Undefined for a site that is no hole. */
export const roleOf = ({ view }: LoadedSite): HoleRole | undefined => HOLE_ROLES[(view! >> 1) - 2];

/** Whether people read a hole's value, whatever it is. */
export const isRead = (role: HoleRole | undefined): boolean =>
  role === "text" || role === "part" || role === "computed text";
