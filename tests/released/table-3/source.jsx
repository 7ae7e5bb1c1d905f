const { configure, faults } = require("to-robust");

configure({ warn: false });
const React = { createElement: (tag, props, ...children) => [props, children] };
const refuse = (value) => value ?? JSON.parse("{");

function wide(price, tags) {
  "use robust wide";
  return [price.toFixed(1), [...tags]];
}

function local(year) {
  "use robust local wide";
  return year.trim();
}

function Card({ user: { name }, rows, day, price }) {
  "use robust view";
  const count = rows.length;
  const label = () => `${name} of ${refuse(day)}`;
  try {
    refuse(1);
  } catch {}
  return (
    <p id={refuse(day).id} title={name + price}>
      {count}
      {label()}
      {rows.map(String)}
      {name?.trim() || "nobody"}
      {price.toFixed(1)}
      {new Date(day).getFullYear()}
    </p>
  );
}

module.exports = Promise.resolve([wide("2", {}), local(1999), Card({ user: null, day: null, price: "3" })]);
module.exports.faults = faults();
