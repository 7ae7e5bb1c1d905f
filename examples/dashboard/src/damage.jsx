// The ways in which a visitor can damage the data.

/** The path of each field, and what it holds when it is empty. */
const EMPTY = {
  orders: [],
  "orders.1.shipping": 0,
  lastWeek: {},
  "lastWeek.sales": 0,
  ratings: [],
  manager: {},
};

const WAYS = ["whole", "empty", "null", "deleted"];

/** A copy of `data` with `damage` done to it, as in `{ "lastWeek.sales": "null" }`. */
export function damaged(data, damage) {
  const copy = structuredClone(data);
  for (const [path, empty] of Object.entries(EMPTY)) {
    const keys = path.split(".");
    const last = keys.pop();
    const holder = keys.reduce((value, key) => value?.[key], copy);
    // Damage to the field around this one may have taken it already.
    if (holder?.[last] === undefined) continue;
    if (damage[path] === "empty") holder[last] = empty;
    if (damage[path] === "null") holder[last] = null;
    if (damage[path] === "deleted") delete holder[last];
  }
  return copy;
}

export function DamageForm({ damage, onChange }) {
  return (
    <form aria-label="Damage">
      {Object.entries(EMPTY).map(([path, empty]) => (
        <label key={path}>
          <code>{path}</code>
          <select
            name={path}
            className={damage[path]}
            value={damage[path] ?? "whole"}
            onChange={({ target }) => onChange({ ...damage, [path]: target.value })}
          >
            {WAYS.map((way) => (
              <option key={way} value={way}>
                {way === "empty" ? JSON.stringify(empty) : way}
              </option>
            ))}
          </select>
        </label>
      ))}
    </form>
  );
}
