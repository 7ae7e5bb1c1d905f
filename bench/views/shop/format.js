// Written by hand, since Intl would take most of the time on both sides and hide what is being measured.
const SYMBOLS = { USD: "$", EUR: "€", GBP: "£" };
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

export const money = (amount, currency = "USD") => `${SYMBOLS[currency]}${amount.toFixed(2)}`;

export const percent = (share) => `${share > 0 ? "+" : ""}${(100 * share).toFixed(1)}%`;

export function day(text) {
  const date = new Date(text);
  return `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]} ${date.getUTCFullYear()}`;
}

export const initials = (person) =>
  person.name
    .split(" ")
    .map((word) => word[0].toUpperCase())
    .join("");

export const totalOf = (order) =>
  order.items.reduce((sum, item) => sum + item.price * item.quantity, 0) + order.shipping.cost;

export const STATUSES = ["all", "paid", "shipped", "refunded"];

export function matching(orders, { query, status }) {
  const wanted = query.trim().toLowerCase();
  return orders.filter(
    (order) =>
      (status === "all" || order.status === status) && order.customer.name.toLowerCase().includes(wanted),
  );
}
