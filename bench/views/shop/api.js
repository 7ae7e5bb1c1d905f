async function request(path, options) {
  const response = await fetch(`/api/${path}`, {
    ...options,
    headers: { "Content-Type": "application/json" },
  });
  const body = await response.json();
  if (!response.ok) throw new Error(body.error.message);
  return body.data;
}

export const loadShop = (page) => request(`shop?page=${page}`);

export const refund = (order, reason) =>
  request(`orders/${order.id}/refund`, { method: "POST", body: JSON.stringify({ reason: reason.trim() }) });
