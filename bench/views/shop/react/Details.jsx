import { useState } from "react";
import { refund } from "../api.js";
import { money } from "../format.js";

export function Details({ order, onRefunded }) {
  const [reason, setReason] = useState("");
  const [problem, setProblem] = useState();
  const count = order.items.reduce((sum, item) => sum + item.quantity, 0);
  async function submit(event) {
    event.preventDefault();
    try {
      await refund(order, reason);
      onRefunded();
    } catch (error) {
      setProblem(error.message);
    }
  }
  return (
    <aside className="details">
      <h2>
        Order #{order.id}, {count} items
      </h2>
      <ul className="items">
        {order.items.map((item) => (
          <li key={item.sku}>
            <img src={item.image} alt={item.title} width="48" height="48" loading="lazy" />
            {item.quantity} × {item.title}
            <span className="figure">{money(item.price * item.quantity, order.currency)}</span>
          </li>
        ))}
      </ul>
      <address>
        {order.shipping.address.street}, {order.shipping.address.city}
      </address>
      <p className="muted">{order.note || "The customer left no note."}</p>
      <form className="refund" onSubmit={submit}>
        <label>
          Reason for the refund
          <textarea value={reason} onChange={(event) => setReason(event.target.value)} />
        </label>
        {problem && <p className="error">{problem}</p>}
        <button disabled={order.status === "refunded"}>Refund this order</button>
      </form>
    </aside>
  );
}
