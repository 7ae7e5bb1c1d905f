// For whoever writes a table of sites: its formats.
export type { Mode } from "../model/public.js";
export { EXPECTS_INFINITY, EXPECTS_NAN, FORMS, MODES, TABLE_VERSION } from "../sites/format.js";
export type { EncodedTable, Form, SiteEntry, SiteLists } from "../sites/format.js";
export {
  LAST_DIGIT_BASE,
  LAST_DIGIT_CODE,
  LEADING_DIGIT_BASE,
  LEADING_DIGIT_CODE,
} from "../sites/numbers.js";
export {
  FURTHER_OUT,
  MARK_COUNT,
  NEXT_FUNCTION,
  OTHER_SOFTNESS,
  VIEW_FORMS,
  VIEW_HASH_LENGTH,
  VIEW_TABLE_VERSION,
} from "../sites/view-format.js";
export type { EncodedViewTable, HoleRole, ViewForm, ViewSiteEntry } from "../sites/view-format.js";
