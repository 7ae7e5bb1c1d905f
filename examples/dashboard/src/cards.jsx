import { watch } from "to-robust";
import { Boundary } from "./boundary.jsx";

const money = new Intl.NumberFormat("en", { style: "currency", currency: "USD", maximumFractionDigits: 0 });
const change = new Intl.NumberFormat("en", { style: "percent", signDisplay: "exceptZero" });

const CARDS = [
  { title: "Sales", figure: "sales", format: money.format },
  { title: "Growth", figure: "growth", format: change.format },
  { title: "Shipping", figure: "shipping", format: money.format },
  { title: "Mean order", figure: "meanOrder", format: money.format },
  { title: "Best rating", figure: "bestRating", format: (stars) => `${stars} of 5` },
  { title: "Manager", figure: "manager", format: String },
];

/** A repaired figure is only a stand-in: growth from nothing comes out as -100%. So it is shown as "n/a". */
function Figure({ compute, format }) {
  const { value, faults } = watch(compute);
  if (faults.length === 0) return <p className="figure">{format(value)}</p>;
  return (
    <>
      <p className="figure">n/a</p>
      <mark>{faults[0].kind}</mark>
    </>
  );
}

export function Cards({ figures, shop }) {
  return (
    <div className="cards">
      {CARDS.map(({ title, figure, format }) => (
        <article key={title}>
          <h3>{title}</h3>
          {/* New data gets a new boundary, so that a card that crashed tries again. */}
          <Boundary key={JSON.stringify(shop)}>
            <Figure compute={() => figures[figure](shop)} format={format} />
          </Boundary>
        </article>
      ))}
    </div>
  );
}
