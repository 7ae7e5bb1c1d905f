// The figure on each card, written as if the data were always whole. Both sides of the page run this file.
"use robust wide";

export function sales({ orders }) {
  return orders.reduce((sum, order) => sum + order.price, 0);
}

export function growth(shop) {
  return sales(shop) / shop.lastWeek.sales - 1;
}

export function shipping({ orders }) {
  let total = 0;
  for (const order of orders) total += order.shipping;
  return total;
}

export function meanOrder(shop) {
  return sales(shop) / shop.orders.length;
}

export function bestRating({ ratings }) {
  return Math.max(...ratings);
}

export function manager(shop) {
  return shop.manager.name.split(" ")[0];
}
