<script setup>
import { computed, ref } from "vue";
import { refund } from "../api.js";
import { money } from "../format.js";

const props = defineProps({ order: Object });
const emit = defineEmits(["refunded"]);
const reason = ref("");
const problem = ref();
const count = computed(() => props.order.items.reduce((sum, item) => sum + item.quantity, 0));

async function submit() {
  try {
    await refund(props.order, reason.value);
    emit("refunded");
  } catch (error) {
    problem.value = error.message;
  }
}
</script>

<template>
  <aside class="details">
    <h2>Order #{{ order.id }}, {{ count }} items</h2>
    <ul class="items">
      <li v-for="item in order.items" :key="item.sku">
        <img :src="item.image" :alt="item.title" width="48" height="48" loading="lazy" />
        {{ item.quantity }} × {{ item.title }}
        <span class="figure">{{ money(item.price * item.quantity, order.currency) }}</span>
      </li>
    </ul>
    <address>{{ order.shipping.address.street }}, {{ order.shipping.address.city }}</address>
    <p class="muted">{{ order.note || "The customer left no note." }}</p>
    <form class="refund" @submit.prevent="submit">
      <label>Reason for the refund <textarea v-model="reason" /></label>
      <p v-if="problem" class="error">{{ problem }}</p>
      <button :disabled="order.status === 'refunded'">Refund this order</button>
    </form>
  </aside>
</template>
