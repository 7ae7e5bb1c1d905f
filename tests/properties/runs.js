/** Seeded and quick. For a deeper search, set PROPERTY_RUNS and PROPERTY_SEED. */
exports.parameters = (numRuns, variant = 0) => ({
  numRuns: Number(process.env.PROPERTY_RUNS ?? numRuns),
  seed: Number(process.env.PROPERTY_SEED ?? 1) + variant,
});
