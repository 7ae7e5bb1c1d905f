<script setup>
import { computed } from "vue";
import { day, initials, money, totalOf } from "../format.js";

const props = defineProps({ order: Object });
defineEmits(["choose"]);
const total = computed(() => totalOf(props.order));
</script>

<template>
  <tr class="order" @click="$emit('choose')">
    <td>
      <a :href="`/orders/${order.id}`">#{{ order.id }}</a>
    </td>
    <td :title="order.customer.email">
      <span class="avatar">{{ initials(order.customer) }}</span>
      <span class="name">{{ order.customer.name }}</span>
      <small class="muted">{{ order.shipping.address.city }}</small>
    </td>
    <td>{{ day(order.placedAt) }}</td>
    <td>
      <span :class="`badge ${order.status}`">{{ order.status }}</span>
    </td>
    <td>
      <span v-for="tag in order.tags" :key="tag" class="tag">{{ tag }}</span>
    </td>
    <td class="figure">{{ money(total, order.currency) }}</td>
  </tr>
</template>
