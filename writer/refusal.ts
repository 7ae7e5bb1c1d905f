/** Why a repair cannot be written. The message completes "cannot be written: …". */
export class Refusal extends Error {}

export const NO_SHORT_FORM = "no short form shows what view mode does";
