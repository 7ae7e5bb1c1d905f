// Makes a site with no table, since packing one and loading it would take a lambda as long as parsing its body.
import type { LoadedSite } from "../model/internal.js";
import { LIST_COUNT } from "./format.js";
import type { SiteLists } from "./format.js";
import { loadSites } from "./table.js";

const [BLANK] = loadSites(Array(LIST_COUNT).fill([0]) as SiteLists<number[]>, { file: "", sourceHash: "" });

/** What is not given is as for a site of which its table says nothing. */
export const siteWith = (fields: Partial<LoadedSite>): LoadedSite => ({ ...BLANK, ...fields });
