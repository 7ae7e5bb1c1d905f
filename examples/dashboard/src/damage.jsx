// The ways in which a visitor can damage the server's reply.
import { FIELDS } from "./server.js";

const waysFor = ({ empty, mistyped }) => ({
  whole: "whole",
  empty: JSON.stringify(empty),
  null: "null",
  deleted: "deleted",
  mistyped: `${JSON.stringify(mistyped)}, wrong type`,
});

const CHOICES = [
  ...Object.entries(FIELDS).map(([path, values]) => [path, waysFor(values)]),
  ["reply", { whole: "whole", error: "an error" }],
];

export function DamageForm({ damage, onChange }) {
  return (
    <form aria-label="Damage">
      {CHOICES.map(([name, ways]) => (
        <label key={name}>
          <code>{name}</code>
          <select
            name={name}
            className={damage[name] ?? "whole"}
            value={damage[name] ?? "whole"}
            onChange={({ target }) => onChange({ ...damage, [name]: target.value })}
          >
            {Object.entries(ways).map(([way, label]) => (
              <option key={way} value={way}>
                {label}
              </option>
            ))}
          </select>
        </label>
      ))}
    </form>
  );
}
