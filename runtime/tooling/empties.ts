// For the writer, whose code must yield for a missing value what the runtime does.
export { callOnEmpty, emptyProperty, emptyReceiverFor } from "../faults/missing-value/empties.js";
export type { EmptyReceiver } from "../faults/missing-value/empties.js";
