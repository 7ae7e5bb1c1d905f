// Integer remainders by a variable: greatest common divisors, and primes by trial division.
function gcd(a, b) {
  while (b !== 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

function isPrime(n) {
  for (let divisor = 2; divisor * divisor <= n; divisor++) if (n % divisor === 0) return false;
  return true;
}

exports.run = function () {
  let total = 0;
  for (let n = 2; n < 20000; n++) total += gcd(n * 7, 5040) + (isPrime(n) ? 1 : 0);
  return total;
};
