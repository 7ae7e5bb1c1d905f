<script>
  import { refund } from "../api.js";
  import { money } from "../format.js";

  const { order, onrefunded } = $props();
  let reason = $state("");
  let problem = $state();
  const count = $derived(order.items.reduce((sum, item) => sum + item.quantity, 0));

  async function submit(event) {
    event.preventDefault();
    try {
      await refund(order, reason);
      onrefunded();
    } catch (error) {
      problem = error.message;
    }
  }
</script>

<aside class="details">
  <h2>Order #{order.id}, {count} items</h2>
  <ul class="items">
    {#each order.items as item (item.sku)}
      <li>
        <img src={item.image} alt={item.title} width="48" height="48" loading="lazy" />
        {item.quantity} × {item.title}
        <span class="figure">{money(item.price * item.quantity, order.currency)}</span>
      </li>
    {/each}
  </ul>
  <address>{order.shipping.address.street}, {order.shipping.address.city}</address>
  <p class="muted">{order.note || "The customer left no note."}</p>
  <form class="refund" onsubmit={submit}>
    <label>Reason for the refund <textarea bind:value={reason}></textarea></label>
    {#if problem}
      <p class="error">{problem}</p>
    {/if}
    <button disabled={order.status === "refunded"}>Refund this order</button>
  </form>
</aside>
