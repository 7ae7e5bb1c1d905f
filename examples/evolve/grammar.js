// The soft grammar: evolution spells each function's name, and chooses how many arguments to pass.
//
//   expression = call | digit "." digit | "x"
//   call       = "ops." name "(" arguments ")"
//   name       = letter | letter | letter name
//   arguments  = expression | expression ", " arguments

const LETTERS = "abcdefghijklmnopqrstuvwxyz";

/** The program that a genome spells and how many codons that took, or no program if the codons ran out. */
function express(genome) {
  let used = 0;
  // Past the end, the last choice of an expression and the first of a list bring every rule to a stop.
  const choose = (count, pastTheEnd = 0) => (used++ < genome.length ? genome[used - 1] % count : pastTheEnd);
  const name = () => LETTERS[choose(26)] + (choose(3) === 2 ? name() : "");
  const args = () => expression() + (choose(2) === 1 ? `, ${args()}` : "");
  function expression() {
    const rule = choose(3, 2);
    if (rule === 0) return `ops.${name()}(${args()})`;
    return rule === 1 ? `${choose(10)}.${choose(10)}` : "x";
  }
  const program = expression();
  return used > genome.length ? { used: genome.length } : { program, used };
}

module.exports = { express };
