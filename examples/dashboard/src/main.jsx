import { useState } from "react";
import { createRoot } from "react-dom/client";
import { Cards } from "./cards.jsx";
import { damaged, DamageForm } from "./damage.jsx";
import { FaultLog } from "./fault-log.jsx";
import * as robustFigures from "./figures.js";
import * as plainFigures from "./figures.js?plain";
import wholeShop from "./shop.json";

const FIRST_DAMAGE = { "orders.1.shipping": "deleted", "lastWeek.sales": "empty", manager: "null" };

function Dashboard() {
  const [damage, setDamage] = useState(FIRST_DAMAGE);
  const shop = damaged(wholeShop, damage);
  return (
    <>
      <h1>The same code, the same damaged data</h1>
      <DamageForm damage={damage} onChange={setDamage} />
      <div className="sides">
        <section id="plain">
          <h2>Plain JavaScript</h2>
          <Cards figures={plainFigures} shop={shop} />
        </section>
        <section id="robust">
          <h2>
            With <code>"use robust wide"</code>
          </h2>
          <Cards figures={robustFigures} shop={shop} />
        </section>
      </div>
      <FaultLog />
    </>
  );
}

createRoot(document.getElementById("root")).render(<Dashboard />);
