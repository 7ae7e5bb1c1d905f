exports.printReport = function ({ regions }, print) {
  "use robust";
  for (const { name, orders } of regions) {
    const total = orders.reduce((sum, order) => sum + (order.price + order.shipping), 0);
    print(`${name}: total ${total}, mean ${total / orders.length}`);
  }
  const returned = regions.flatMap(({ orders }) => orders).fitler((order) => order.returned);
  print(`Returned: ${returned.map(({ item }) => item).join(", ")}`);
};
