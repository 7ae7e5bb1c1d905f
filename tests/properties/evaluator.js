// The soft rules, applied to an expression tree. It shares no code with the plugin or the runtime.

const APPLY = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
};

/** What the code around a value has provided for. */
const NOTHING = { nan: false, infinity: false, overflow: false };
const NAN = { ...NOTHING, nan: true };
const EVERYTHING = { ...NAN, infinity: true };

const isProvidedFor = (result, { nan, infinity }) => (Number.isNaN(result) ? nan : infinity);
const isMissing = (value) => value === null || value === undefined;

function operate(operator, a, b, provided) {
  const counts = (value) =>
    operator === "+" ? value === undefined || typeof value === "number" : typeof value !== "bigint";
  if ([a, b].includes(undefined) && counts(a) && counts(b) && !provided.nan) [a = 0, b = 0] = [a, b];
  if ("/%".includes(operator) && (typeof a === "bigint") === (typeof b === "bigint") && Number(b) === 0) {
    if (typeof a === "bigint") return 0n;
    if (!isProvidedFor(APPLY[operator](a, b), provided)) return 0;
  }
  return APPLY[operator](a, b);
}

const forLeftOf = (operator, provided) =>
  operator === "%" && provided.nan ? { ...provided, infinity: true } : provided;
const forRightOf = (operator, provided) => (operator === "/" ? { ...provided, overflow: true } : provided);

function distance(a, b) {
  if (a === "" || b === "") return a.length + b.length;
  const changed = distance(a.slice(1), b.slice(1)) + (a[0] === b[0] ? 0 : 1);
  return Math.min(changed, distance(a.slice(1), b) + 1, distance(a, b.slice(1)) + 1);
}

/** The methods that a name may bind to, nearest first. */
function candidatesFor(written, ops) {
  if (written in ops) return [written];
  return Object.keys(ops)
    .filter((name) => distance(written, name) <= 5)
    .sort((a, b) => distance(written, a) - distance(written, b));
}

function madeFinite(result, args, provided, { wide }) {
  if (!wide || typeof result !== "number" || Number.isFinite(result)) return result;
  const isPassedOn = !Number.isNaN(result) && args.some((arg) => Math.abs(Number(arg)) === Infinity);
  return isPassedOn || isProvidedFor(result, provided) ? result : 0;
}

/** What data that lacks `trim` or `toFixed` counts as. Undefined if it counts as missing. */
function convertedFor(method, value) {
  if (method === "toFixed")
    return typeof value === "string" && /\d/.test(value) && isFinite(value) ? Number(value) : undefined;
  return isMissing(value) || (typeof value === "number" && !Number.isFinite(value))
    ? undefined
    : String(value);
}

/** For each type of node: how it is written, and its value, given `of` to evaluate a child. */
const NODES = {
  read: {
    print: ({ name }) => `values.${name}`,
    evaluate: ({ name }, { values }) => values[name],
  },
  binary: {
    print: ({ left, operator, right }) => `(${print(left)} ${operator} ${print(right)})`,
    evaluate: ({ left, operator, right }, { of }, provided) =>
      operate(
        operator,
        of(left, forLeftOf(operator, provided)),
        of(right, forRightOf(operator, provided)),
        provided,
      ),
  },
  assign: {
    print: ({ name, operator, right }) => `(values.${name} ${operator}= ${print(right)})`,
    evaluate: ({ name, operator, right }, { of, values }, provided) =>
      (values[name] = operate(operator, values[name], of(right, forRightOf(operator, provided)), provided)),
  },
  increment: {
    print: ({ name }) => `values.${name}++`,
    evaluate({ name }, { values }, provided) {
      if (values[name] === undefined && !provided.nan) values[name] = 0;
      return values[name]++;
    },
  },
  call: {
    print: ({ name, args }) => `ops.${name}(${args.map(print).join(", ")})`,
    evaluate(node, setting, provided) {
      const { of, ops, mode, bind = (_, [nearest]) => nearest } = setting;
      const args = node.args.map((arg) => of(arg, NOTHING));
      const candidates = candidatesFor(node.name, ops);
      if (candidates.length === 0) throw new TypeError();
      const method = ops[bind(node, candidates)];
      if (mode === "local" && args.length === 0 && method.length > 0) return 0;
      return madeFinite(method(...[...args, 0, 0].slice(0, method.length)), args, provided, setting);
    },
  },
  stored: {
    print: ({ value }) => `(kept = ${print(value)}, kept)`,
    evaluate: ({ value }, { of }, provided) => of(value, provided),
  },
  fallback: {
    print: ({ left, right }) => `(${print(left)} || ${print(right)})`,
    evaluate: ({ left, right }, { of }, provided) =>
      of(left, { ...provided, nan: true }) || of(right, provided),
  },
  choice: {
    print: ({ test, left, right }) => `(${print(test)} ? ${print(left)} : ${print(right)})`,
    evaluate({ test, left, right }, { of }, provided) {
      if (test.type !== "below") return of(of(test, NAN) ? left : right, provided);
      // In `a < b ? a : b`, each side is capped by the other.
      const capped = (branch, other) => ({ ...NOTHING, infinity: print(branch) === print(other) });
      const isBelow = of(test.left, capped(right, test.right)) < of(test.right, capped(left, test.left));
      return of(isBelow ? left : right, provided);
    },
  },
  below: {
    print: ({ left, right }) => `(${print(left)} < ${print(right)})`,
    evaluate: ({ left, right }, { of }) => of(left, NOTHING) < of(right, NOTHING),
  },
  notAtLeast: {
    print: ({ left, right }) => `(!(${print(left)} >= ${print(right)}))`,
    evaluate: ({ left, right }, { of }) => !(of(left, NAN) >= of(right, NAN)),
  },
  bits: {
    print: ({ left, right }) => `(${print(left)} | ${print(right)})`,
    evaluate: ({ left, right }, { of }) => of(left, EVERYTHING) | of(right, EVERYTHING),
  },
  check: {
    print: ({ name, value }) => `Number.${name}(${print(value)})`,
    evaluate: ({ name, value }, { of }) => Number[name](of(value, name === "isNaN" ? NAN : EVERYTHING)),
  },
  math: {
    print: ({ name, args }) => `Math.${name}(${args.map(print).join(", ")})`,
    evaluate({ name, args }, setting, provided) {
      const bounds = ["min", "atan"].includes(name) || (name === "sin" && provided.nan);
      const given = args.map((arg) => setting.of(arg, bounds ? { ...provided, infinity: true } : provided));
      const infinity = provided.infinity || (name === "exp" && provided.overflow);
      return madeFinite(Math[name](...given), given, { ...provided, infinity }, setting);
    },
  },
  member: {
    print: ({ key, value }) => `(${print(value)}).${key}`,
    evaluate(node, { of, wide, afterMissing }) {
      const object = of(node.value, NOTHING);
      if (isMissing(object) || afterMissing.has(node.value)) afterMissing.add(node);
      return wide && isMissing(object) ? { length: 0 }[node.key] : object[node.key];
    },
  },
  method: {
    print: ({ name, value }) => `(${print(value)}).${name}()`,
    evaluate(node, { of, wide, afterMissing }) {
      const { name, value } = node;
      const receiver = of(value, NOTHING);
      // What a chain has made of a missing value is no data, and is not converted.
      const isMadeUp = afterMissing.has(value);
      if (isMadeUp) afterMissing.add(node);
      if (!wide || receiver?.[name] || (isMadeUp && !isMissing(receiver))) return receiver[name]();
      const converted = convertedFor(name, receiver);
      if (converted === undefined) afterMissing.add(node);
      return converted === undefined ? "" : converted[name]();
    },
  },
};

/** `setting` has `values`, `ops`, `mode`, `wide`, and may have `bind`, to choose among a call's candidates. */
function evaluateTree(tree, setting) {
  const afterMissing = new Set();
  const of = (node, provided) => NODES[node.type].evaluate(node, { ...setting, of, afterMissing }, provided);
  return of(tree, NOTHING);
}

/** The expression needs a variable named `kept`. */
function print(node) {
  return NODES[node.type].print(node);
}

module.exports = { evaluateTree, OPERATORS: Object.keys(APPLY), print };
