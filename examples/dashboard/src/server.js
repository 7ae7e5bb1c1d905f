// Stands in for the shop's server, and damages its reply as the visitor asks.
import wholeShop from "./shop.json";

/** The path of each field, with what it holds when it is empty and when it is of the wrong type. */
export const FIELDS = {
  orders: { empty: [], mistyped: {} },
  "orders.1.shipping": { empty: 0, mistyped: "free" },
  "orders.2.placedAt": { empty: "", mistyped: {} },
  "lastWeek.sales": { empty: 0, mistyped: "n/a" },
  rating: { empty: 0, mistyped: "4.5" },
  manager: { empty: {}, mistyped: "Ada" },
};

/** `damage` is such as `{ "lastWeek.sales": "null" }`, or `{ reply: "error" }`. */
export async function answer(damage) {
  if (damage.reply === "error") return Response.json({ error: "Too many requests" }, { status: 429 });
  const shop = structuredClone(wholeShop);
  for (const [path, values] of Object.entries(FIELDS)) {
    const keys = path.split(".");
    const last = keys.pop();
    const holder = keys.reduce((value, key) => value?.[key], shop);
    const way = damage[path] ?? "whole";
    // Damage to the field around this one may have taken it already.
    if (way !== "whole" && holder) holder[last] = { ...values, null: null, deleted: undefined }[way];
  }
  return Response.json({ data: { shop } });
}
