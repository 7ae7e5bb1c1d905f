import { day, initials, money, totalOf } from "../format.js";

export function Row({ order, onChoose }) {
  const total = totalOf(order);
  return (
    <tr className="order" onClick={onChoose}>
      <td>
        <a href={`/orders/${order.id}`}>#{order.id}</a>
      </td>
      <td title={order.customer.email}>
        <span className="avatar">{initials(order.customer)}</span>
        <span className="name">{order.customer.name}</span>
        <small className="muted">{order.shipping.address.city}</small>
      </td>
      <td>{day(order.placedAt)}</td>
      <td>
        <span className={`badge ${order.status}`}>{order.status}</span>
      </td>
      <td>
        {order.tags.map((tag) => (
          <span key={tag} className="tag">
            {tag}
          </span>
        ))}
      </td>
      <td className="figure">{money(total, order.currency)}</td>
    </tr>
  );
}
