// For a lambda's sites, which remember a repair and make it again without asking the runtime.
export type { Constant, Replay } from "../model/internal.js";

// What to do again.
export { isSurelyFault } from "../faults/not-finite/replay.js";
export { replayOf } from "../operations/replays.js";
export { plain } from "../support/operators.js";

// For how long it holds.
export { registrationOf } from "../contexts/registry.js";
export { currentRevision, needsEveryFault } from "../repair/revision.js";

// The saved fix that it stands for.
export { accountForReplay, settledFix } from "../engine/hosted.js";
