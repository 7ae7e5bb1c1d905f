import type { LoadedSite } from "../model/internal.js";
import { EXPECTS_INFINITY, EXPECTS_NAN } from "./format.js";

/** Whether a site's function has provided for this result, which is NaN or an infinity. */
export const isExpected = ({ expects }: LoadedSite, result: unknown): boolean =>
  (expects & (result === result ? EXPECTS_INFINITY : EXPECTS_NAN)) > 0;
