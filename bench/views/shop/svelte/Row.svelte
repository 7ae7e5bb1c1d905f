<script>
  import { day, initials, money, totalOf } from "../format.js";

  const { order, onchoose } = $props();
  const total = $derived(totalOf(order));
</script>

<tr class="order" onclick={onchoose}>
  <td><a href="/orders/{order.id}">#{order.id}</a></td>
  <td title={order.customer.email}>
    <span class="avatar">{initials(order.customer)}</span>
    <span class="name">{order.customer.name}</span>
    <small class="muted">{order.shipping.address.city}</small>
  </td>
  <td>{day(order.placedAt)}</td>
  <td><span class="badge {order.status}">{order.status}</span></td>
  <td>
    {#each order.tags as tag (tag)}
      <span class="tag">{tag}</span>
    {/each}
  </td>
  <td class="figure">{money(total, order.currency)}</td>
</tr>
