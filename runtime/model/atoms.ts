import type { Action, Atom, Fault, Fix, Site } from "./public.js";

/** Sets what a site does when it faults, or what runs in place of a statement. */
export const swap = (site: Site, action: Action): Atom => ({ type: "swap", site, action });

/** Skips a statement. */
export const remove = (statement: Site): Atom => ({ type: "remove", site: statement });

/** Runs something before a statement. */
export const add = (statement: Site, action: Action): Atom => ({ type: "add", site: statement, action });

export const NO_FIXES: readonly Fix[] = [];

/** The commonest fix, which changes the faulting site alone. */
export const swapping = (fault: Fault, action: Action, cost = 1): Fix => ({
  atoms: [swap(fault.site, action)],
  cost,
});
