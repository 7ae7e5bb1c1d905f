// An ordinary screen, written as if the server's data were always whole. Both sides of the page run this file.
"use robust view";

import { useEffect, useState } from "react";
import { Boundary } from "./boundary.jsx";

const money = new Intl.NumberFormat("en", { style: "currency", currency: "USD", maximumFractionDigits: 0 });
const change = new Intl.NumberFormat("en", { style: "percent", signDisplay: "exceptZero" });

const day = (time) => new Date(time).toLocaleDateString("en", { dateStyle: "medium", timeZone: "UTC" });
const total = (orders, field) => orders.reduce((sum, order) => sum + order[field], 0);

async function loadShop(request) {
  const reply = await request();
  const body = await reply.json();
  return body.data.shop;
}

export function Shop({ request }) {
  const [{ shop, error }, setState] = useState({});
  useEffect(() => {
    loadShop(request).then(
      (shop) => setState({ shop }),
      (error) => setState({ error }),
    );
  }, [request]);

  if (error) return <p className="error-panel">The shop could not be loaded. Please try again later.</p>;
  if (!shop) return <p aria-busy>Loading…</p>;
  return (
    <div className="cards">
      {Object.entries(CARDS).map(([title, Card]) => (
        <article key={title}>
          <h3>{title}</h3>
          <Boundary>
            <Card shop={shop} />
          </Boundary>
        </article>
      ))}
    </div>
  );
}

const Sales = ({ shop }) => <p className="figure">{money.format(total(shop.orders, "price"))}</p>;

function Growth({ shop }) {
  const growth = total(shop.orders, "price") / shop.lastWeek.sales - 1;
  return <p className="figure">{change.format(growth)}</p>;
}

const Rating = ({ shop }) => <p className="figure">{shop.rating.toFixed(1)} of 5</p>;

const Manager = ({ shop }) => <p className="figure">{shop.manager.name.split(" ")[0]}</p>;

const Orders = ({ shop }) => (
  <ul>
    {shop.orders.map(({ id, item, placedAt, price, shipping }) => (
      <li key={id}>
        <span>{item}</span>
        <span>{day(placedAt)}</span>
        <span>{money.format(price + shipping)}</span>
      </li>
    ))}
  </ul>
);

const CARDS = { Sales, Growth, Rating, Manager, Orders };
