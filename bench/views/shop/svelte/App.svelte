<script>
  import { loadShop } from "../api.js";
  import { matching, STATUSES } from "../format.js";
  import Details from "./Details.svelte";
  import Row from "./Row.svelte";
  import Summary from "./Summary.svelte";

  const { first } = $props();
  let loaded = $state.raw();
  let error = $state();
  let chosen = $state(0);
  const filters = $state({ query: "", status: "all" });
  const shop = $derived(loaded ?? first);
  const orders = $derived(matching(shop.orders, filters));

  async function turnTo(page) {
    try {
      loaded = await loadShop(page);
    } catch (thrown) {
      error = thrown;
    }
  }
</script>

<main class="shop">
  <header class="masthead">
    <h1>{shop.name}</h1>
    <p class="muted">Signed in as {shop.user.name}</p>
  </header>
  {#if error}
    <p role="alert" class="error">Could not load the orders: {error.message}</p>
  {/if}
  <Summary figures={shop.figures} />
  <form class="filters" onsubmit={(event) => event.preventDefault()}>
    <input bind:value={filters.query} placeholder="Search customers" />
    <select bind:value={filters.status}>
      {#each STATUSES as each (each)}
        <option>{each}</option>
      {/each}
    </select>
  </form>
  {#if orders.length === 0}
    <p class="empty">No orders match these filters.</p>
  {:else}
    <table class="orders">
      <thead>
        <tr>
          <th>Order</th>
          <th>Customer</th>
          <th>Placed</th>
          <th>Status</th>
          <th>Tags</th>
          <th class="figure">Total</th>
        </tr>
      </thead>
      <tbody>
        {#each orders as order, index (order.id)}
          <Row {order} onchoose={() => (chosen = index)} />
        {/each}
      </tbody>
    </table>
  {/if}
  <nav class="pages">
    <button disabled={shop.page === 1} onclick={() => turnTo(shop.page - 1)}>Previous</button>
    <span>Page {shop.page} of {Math.ceil(shop.count / shop.pageSize)}</span>
    <button onclick={() => turnTo(shop.page + 1)}>Next</button>
  </nav>
  {#if orders[chosen]}
    <Details order={orders[chosen]} onrefunded={() => turnTo(shop.page)} />
  {/if}
</main>
