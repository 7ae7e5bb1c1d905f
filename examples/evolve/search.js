// One run of a generational search over genomes. Lower fitness is better.
const { express } = require("./grammar");

const EVALUATIONS = 10_000;
const CODONS = 100;
const POPULATION = 160;
const ELITES = 8;
const MUTATION_RATE = 0.03;

/** Returns the best individual, and the best fitness after each generation as `[evaluations, fitness]`. */
function search(fitnessOf, random) {
  const below = (count) => Math.floor(random() * count);
  const codon = () => below(2 ** 30);
  let evaluations = 0;
  // A program that is bred again counts as an evaluation, but is not run again.
  const known = new Map([[undefined, Infinity]]);

  function evaluate(genome) {
    evaluations++;
    const { program, used } = express(genome);
    if (!known.has(program)) known.set(program, fitnessOf(program));
    return { genome, program, used, fitness: known.get(program) };
  }

  function breed(ranked) {
    const winner = () => ranked[Math.min(below(ranked.length), below(ranked.length))];
    const [first, second] = [winner(), winner()];
    const cut = below(first.used + 1);
    return first.genome.map((own, index) => {
      if (random() < MUTATION_RATE) return codon();
      return index < cut ? own : second.genome[index];
    });
  }

  const history = [];
  let ranked = [];
  while (evaluations < EVALUATIONS) {
    const next = ranked.slice(0, ELITES);
    while (next.length < POPULATION && evaluations < EVALUATIONS) {
      next.push(evaluate(ranked.length > 0 ? breed(ranked) : Array.from({ length: CODONS }, codon)));
    }
    // Among equals the newer comes first, so that the search can drift across a plateau.
    ranked = next.reverse().sort((a, b) => a.fitness - b.fitness || 0);
    history.push([evaluations, ranked[0].fitness]);
  }
  return { best: ranked[0], history };
}

module.exports = { search };
