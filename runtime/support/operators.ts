/** What plain JavaScript gives. */
export function plain(operator: string, left: unknown, right: unknown): unknown {
  const a = left as number;
  const b = right as number;
  switch (operator) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    case "/":
      return a / b;
    case "%":
      return a % b;
    case "**":
      return a ** b;
    // `++` and `--`: the site itself takes the step, from the value that it is given.
    default:
      return a;
  }
}
