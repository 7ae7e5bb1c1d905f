// For whoever writes a table of sites: its format.
export type { Mode } from "../model/public.js";
export {
  EXPECTS_INFINITY,
  EXPECTS_NAN,
  FORMS,
  HOLE_ROLES,
  LAST_DIGIT_BASE,
  LAST_DIGIT_CODE,
  LEADING_DIGIT_BASE,
  LEADING_DIGIT_CODE,
  listCountOf,
  MODES,
  TABLE_VERSION,
} from "../sites/format.js";
export type { EncodedTable, Form, HoleRole, SiteEntry, SiteLists } from "../sites/format.js";
