import { money, percent } from "../format.js";

export function Summary({ figures }) {
  return (
    <section className="summary">
      {figures.map(({ label, now, before, isMoney }) => (
        <article key={label} className="card">
          <h2>{label}</h2>
          <strong>{isMoney ? money(now) : now}</strong>
          <small className={now < before ? "down" : "up"}>{percent(now / before - 1)} on last month</small>
        </article>
      ))}
    </section>
  );
}
