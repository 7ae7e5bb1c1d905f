import { useMemo, useState } from "react";
import { loadShop } from "../api.js";
import { matching, STATUSES } from "../format.js";
import { Details } from "./Details.jsx";
import { Row } from "./Row.jsx";
import { Summary } from "./Summary.jsx";

export function App({ first }) {
  const [loaded, setLoaded] = useState();
  const [error, setError] = useState();
  const [query, setQuery] = useState("");
  const [status, setStatus] = useState("all");
  const [chosen, choose] = useState(0);
  const shop = loaded ?? first;
  const orders = useMemo(() => matching(shop.orders, { query, status }), [shop, query, status]);
  const turnTo = (page) => loadShop(page).then(setLoaded, setError);
  return (
    <main className="shop">
      <header className="masthead">
        <h1>{shop.name}</h1>
        <p className="muted">Signed in as {shop.user.name}</p>
      </header>
      {error && (
        <p role="alert" className="error">
          Could not load the orders: {error.message}
        </p>
      )}
      <Summary figures={shop.figures} />
      <form className="filters" onSubmit={(event) => event.preventDefault()}>
        <input
          placeholder="Search customers"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />
        <select value={status} onChange={(event) => setStatus(event.target.value)}>
          {STATUSES.map((each) => (
            <option key={each}>{each}</option>
          ))}
        </select>
      </form>
      {orders.length === 0 ? (
        <p className="empty">No orders match these filters.</p>
      ) : (
        <table className="orders">
          <thead>
            <tr>
              <th>Order</th>
              <th>Customer</th>
              <th>Placed</th>
              <th>Status</th>
              <th>Tags</th>
              <th className="figure">Total</th>
            </tr>
          </thead>
          <tbody>
            {orders.map((order, index) => (
              <Row key={order.id} order={order} onChoose={() => choose(index)} />
            ))}
          </tbody>
        </table>
      )}
      <nav className="pages">
        <button disabled={shop.page === 1} onClick={() => turnTo(shop.page - 1)}>
          Previous
        </button>
        <span>
          Page {shop.page} of {Math.ceil(shop.count / shop.pageSize)}
        </span>
        <button onClick={() => turnTo(shop.page + 1)}>Next</button>
      </nav>
      {orders[chosen] && <Details order={orders[chosen]} onRefunded={() => turnTo(shop.page)} />}
    </main>
  );
}
