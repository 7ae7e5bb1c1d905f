/** The result for the first choice that does not throw. If all do, the first one's error says the most. */
export function firstSuccess<Choice, Result>(
  choices: readonly Choice[],
  attempt: (choice: Choice) => Result,
): Result {
  let firstError: unknown;
  for (const choice of choices) {
    try {
      return attempt(choice);
    } catch (error) {
      firstError ??= error;
    }
  }
  throw firstError;
}
