// One page of the shop's intact data.
const NAMES = [
  "Ada Okafor",
  "Ivo Marsh",
  "Noor Lindqvist",
  "Tomas Reyes",
  "Wren Ito",
  "Uma Castell",
  "Jo Park",
];
const CITIES = ["Nairobi", "Leeds", "Istanbul", "Porto", "Osaka"];
const GOODS = ["Linen apron", "Iron skillet", "Nutmeg grater", "Oak board", "Tea towel", "Copper pan"];
const TAGS = ["gift", "urgent", "wholesale"];

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const pick = (list, index) => list[index % list.length];

const order = (n) => ({
  id: 4100 + n,
  status: pick(["paid", "shipped", "shipped", "refunded"], n),
  currency: pick(["USD", "EUR", "GBP"], n),
  placedAt: new Date(Date.UTC(2025, n % 12, 1 + (n % 28), 9)).toISOString(),
  customer: { name: pick(NAMES, n), email: `customer${n}@example.com` },
  shipping: { cost: 4.5, address: { street: `${n + 1} Mill Lane`, city: pick(CITIES, n) } },
  tags: TAGS.slice(0, n % 4),
  note: n % 2 ? "Leave it with a neighbour." : "",
  items: times(5 - (n % 4), (index) => ({
    sku: `${n}-${index}`,
    title: pick(GOODS, n + index),
    image: "data:,",
    price: 7.25 + 3 * index + (n % 5),
    quantity: 1 + ((n + index) % 3),
  })),
});

module.exports = {
  name: "Kitchen Supply",
  user: { name: NAMES[0] },
  page: 1,
  pageSize: 50,
  count: 1234,
  figures: [
    { label: "Revenue", now: 48210.4, before: 45102.15, isMoney: true },
    { label: "Orders", now: 1234, before: 1301, isMoney: false },
    { label: "Average order", now: 39.07, before: 34.67, isMoney: true },
    { label: "Refunds", now: 31, before: 28, isMoney: false },
  ],
  orders: times(50, order),
};
