import { useCallback, useState } from "react";
import { createRoot } from "react-dom/client";
import { DamageForm } from "./damage.jsx";
import { FaultLog } from "./fault-log.jsx";
import { answer } from "./server.js";
import { Shop } from "./shop.jsx";
import { Shop as PlainShop } from "./shop.jsx?plain";

const FIRST_DAMAGE = {
  "orders.1.shipping": "deleted",
  "orders.2.placedAt": "deleted",
  "lastWeek.sales": "empty",
  rating: "mistyped",
  manager: "null",
};

function Comparison() {
  const [damage, setDamage] = useState(FIRST_DAMAGE);
  const request = useCallback(() => answer(damage), [damage]);
  return (
    <>
      <h1>The same code, the same damaged data</h1>
      <DamageForm damage={damage} onChange={setDamage} />
      {/* Each change opens both screens anew, so that a card that crashed tries again. */}
      <div className="sides" key={JSON.stringify(damage)}>
        <section id="plain">
          <h2>Plain JavaScript</h2>
          <PlainShop request={request} />
        </section>
        <section id="robust">
          <h2>
            With <code>"use robust view"</code>
          </h2>
          <Shop request={request} />
        </section>
      </div>
      <FaultLog />
    </>
  );
}

createRoot(document.getElementById("root")).render(<Comparison />);
