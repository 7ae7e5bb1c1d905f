const { configure, defaultStrategies, reset } = require("to-robust");

beforeEach(() => {
  reset();
  configure({
    strategies: defaultStrategies,
    maxAttempts: 10,
    saveRepairs: true,
    observe: false,
    warn: false,
  });
});

afterEach(() => jest.restoreAllMocks());
