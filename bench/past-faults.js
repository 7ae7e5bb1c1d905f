// What the helpers of a long-lived process have seen: odd operands, many receivers and real faults.
function arithmetic(a, b) {
  return [a / b, a % b, a - b, a * b, a + b];
}

function calls(receiver) {
  return [receiver.toString(), receiver.toStirng()];
}

exports.meetFaults = function () {
  const operands = [
    [7n, 2n],
    [7n, 0n],
    ["6", "2"],
    [1.5, 0.25],
    [1, 0],
    [undefined, 2],
    [-7, 2],
    [null, {}],
  ];
  for (let round = 0; round < 2000; round++) {
    for (const [a, b] of operands) arithmetic(a, b);
    for (const receiver of [[], "text", 1, {}, new Map(), /x/]) calls(receiver);
  }
};
