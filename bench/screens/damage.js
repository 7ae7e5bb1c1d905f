const isHolder = (value) => Array.isArray(value) || value?.constructor === Object;

function emptyOf(value) {
  if (typeof value === "string") return "";
  if (typeof value === "number") return 0;
  if (isHolder(value)) return Array.isArray(value) ? [] : {};
  return undefined;
}

const replacing = (holder, key, value) =>
  Array.isArray(holder) ? holder.with(key, value) : { ...holder, [key]: value };

const without = (holder, key) =>
  Array.isArray(holder)
    ? holder.toSpliced(key, 1)
    : Object.fromEntries(Object.entries(holder).filter(([name]) => name !== key));

/** Every copy of `holder` in which one field or element, at any depth, is deleted, null or empty. */
function* damagedCopies(holder, path = []) {
  for (const [key, value] of Object.entries(holder)) {
    const field = [...path, key].join(".");
    yield { label: `${field} deleted`, data: without(holder, key) };
    if (value !== null) yield { label: `${field} null`, data: replacing(holder, key, null) };
    const empty = emptyOf(value);
    if (empty !== undefined && JSON.stringify(empty) !== JSON.stringify(value))
      yield { label: `${field} empty`, data: replacing(holder, key, empty) };
    if (!isHolder(value)) continue;
    for (const { label, data } of damagedCopies(value, [...path, key]))
      yield { label, data: replacing(holder, key, data) };
  }
}

module.exports = { damagedCopies };
