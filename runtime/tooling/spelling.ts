// For the plugin's spelling checker, whose marks must mean what the runtime takes them to mean.
export { fingerprint, FINGERPRINT_BASE } from "../faults/missing-method/corrections.js";
export { editDistance } from "../faults/missing-method/distance.js";
export { areNextKeys, misspelling, wordsOf } from "../faults/missing-method/misspelling.js";
