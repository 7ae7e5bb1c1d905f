// Arithmetic on typed arrays, with a division in the inner loop: power iteration on a Hilbert-like matrix.
const entry = (i, j) => 1 / (((i + j) * (i + j + 1)) / 2 + i + 1);

function multiply(vector, product) {
  for (let i = 0; i < vector.length; i++) {
    let sum = 0;
    for (let j = 0; j < vector.length; j++) sum += entry(i, j) * vector[j];
    product[i] = sum;
  }
}

exports.run = function () {
  const u = new Float64Array(200).fill(1);
  const v = new Float64Array(200);
  for (let round = 0; round < 6; round++) {
    multiply(u, v);
    multiply(v, u);
  }
  return u[0] / v[0];
};
