// The soft rules, applied to an expression tree. It shares no code with the plugin or the runtime.

const APPLY = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
};

function operate(operator, a, b) {
  const isMissing = [a, b].includes(undefined);
  const counts = (value) =>
    operator === "+" ? value === undefined || typeof value === "number" : typeof value !== "bigint";
  if (isMissing && counts(a) && counts(b)) [a = 0, b = 0] = [a, b];
  if ("/%".includes(operator) && (typeof a === "bigint") === (typeof b === "bigint") && Number(b) === 0) {
    return typeof a === "bigint" ? 0n : 0;
  }
  return APPLY[operator](a, b);
}

function distance(a, b) {
  if (a === "" || b === "") return a.length + b.length;
  const changed = distance(a.slice(1), b.slice(1)) + (a[0] === b[0] ? 0 : 1);
  return Math.min(changed, distance(a.slice(1), b) + 1, distance(a, b.slice(1)) + 1);
}

function call(ops, written, args, mode) {
  const [nearest] = Object.keys(ops).sort((a, b) => distance(written, a) - distance(written, b));
  if (distance(written, nearest) > 5) throw new TypeError();
  const { length } = ops[nearest];
  if (mode === "local" && args.length === 0 && length > 0) return 0;
  return ops[nearest](...[...args, 0, 0].slice(0, length));
}

function evaluateTree(node, { values, ops, mode }) {
  const of = (child) => evaluateTree(child, { values, ops, mode });
  if (node.type === "read") return values[node.name];
  if (node.type === "binary") return operate(node.operator, of(node.left), of(node.right));
  if (node.type === "call") return call(ops, node.name, node.args.map(of), mode);
  if (node.type === "assign")
    return (values[node.name] = operate(node.operator, values[node.name], of(node.right)));
  if (values[node.name] === undefined) values[node.name] = 0;
  return values[node.name]++;
}

function print(node) {
  if (node.type === "read") return `values.${node.name}`;
  if (node.type === "binary") return `(${print(node.left)} ${node.operator} ${print(node.right)})`;
  if (node.type === "call") return `ops.${node.name}(${node.args.map(print).join(", ")})`;
  if (node.type === "assign") return `(values.${node.name} ${node.operator}= ${print(node.right)})`;
  return `values.${node.name}++`;
}

module.exports = { evaluateTree, OPERATORS: Object.keys(APPLY), print };
