<script setup>
import { computed, reactive, ref, shallowRef } from "vue";
import { loadShop } from "../api.js";
import { matching, STATUSES } from "../format.js";
import Details from "./Details.vue";
import Row from "./Row.vue";
import Summary from "./Summary.vue";

const props = defineProps({ first: Object });
const loaded = shallowRef();
const error = ref();
const filters = reactive({ query: "", status: "all" });
const chosen = ref(0);
const shop = computed(() => loaded.value ?? props.first);
const orders = computed(() => matching(shop.value.orders, filters));

async function turnTo(page) {
  try {
    loaded.value = await loadShop(page);
  } catch (thrown) {
    error.value = thrown;
  }
}
</script>

<template>
  <main class="shop">
    <header class="masthead">
      <h1>{{ shop.name }}</h1>
      <p class="muted">Signed in as {{ shop.user.name }}</p>
    </header>
    <p v-if="error" role="alert" class="error">Could not load the orders: {{ error.message }}</p>
    <Summary :figures="shop.figures" />
    <form class="filters" @submit.prevent>
      <input v-model="filters.query" placeholder="Search customers" />
      <select v-model="filters.status">
        <option v-for="each in STATUSES" :key="each">{{ each }}</option>
      </select>
    </form>
    <p v-if="orders.length === 0" class="empty">No orders match these filters.</p>
    <table v-else class="orders">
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
        <Row v-for="(order, index) in orders" :key="order.id" :order="order" @choose="chosen = index" />
      </tbody>
    </table>
    <nav class="pages">
      <button :disabled="shop.page === 1" @click="turnTo(shop.page - 1)">Previous</button>
      <span>Page {{ shop.page }} of {{ Math.ceil(shop.count / shop.pageSize) }}</span>
      <button @click="turnTo(shop.page + 1)">Next</button>
    </nav>
    <Details v-if="orders[chosen]" :order="orders[chosen]" @refunded="turnTo(shop.page)" />
  </main>
</template>
