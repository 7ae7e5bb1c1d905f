/** Why a repair cannot be written. The message completes "cannot be written: …". */
export class Refusal extends Error {}
