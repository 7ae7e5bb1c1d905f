// A line for people to read, where a made-up 0 would mislead. In a component, JSX is treated in the same way.
exports.summary = ({ name, orders, manager }) => {
  "use robust view";
  const mean = orders.reduce((sum, order) => sum + order.price + order.shipping, 0) / orders.length;
  return `${name} took $${mean.toFixed(2)} an order, under ${manager.name}`;
};
