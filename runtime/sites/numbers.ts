// A table's numbers are written in characters that need no escape: any leading digits, then one last digit.
export const LAST_DIGIT_CODE = 40;
export const LAST_DIGIT_BASE = 52;
export const LEADING_DIGIT_CODE = 93;
export const LEADING_DIGIT_BASE = 34;

/** A step is `2n` for n forward, and `2n - 1` for n back. */
export const signed = (step = 0): number => (step % 2 ? -(step + 1) / 2 : step / 2);

export function decodeNumbers(text: string): number[] {
  const numbers: number[] = [];
  let leading = 0;
  for (const character of text) {
    const code = character.charCodeAt(0);
    if (code >= LEADING_DIGIT_CODE) {
      leading = leading * LEADING_DIGIT_BASE + code - LEADING_DIGIT_CODE;
    } else {
      numbers.push(leading * LAST_DIGIT_BASE + code - LAST_DIGIT_CODE);
      leading = 0;
    }
  }
  return numbers;
}
