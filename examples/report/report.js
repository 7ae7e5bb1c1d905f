// Written as if the data were always whole, and with one slip of the keyboard.
"use robust wide";

const sales = ({ orders }) => orders.reduce((sum, order) => sum + order.price + order.shipping, 0);

exports.columns = {
  Sales: sales,
  Mean: (region) => sales(region) / region.orders.length,
  Manager: (region) => region.manager.name.split(" ")[0],
};

exports.returnedItems = (regions) =>
  regions
    .flatMap((region) => region.orders ?? [])
    .fitler((order) => order.returned)
    .map((order) => order.item);
