<script setup>
import { money, percent } from "../format.js";

defineProps({ figures: Array });
</script>

<template>
  <section class="summary">
    <article v-for="{ label, now, before, isMoney } in figures" :key="label" class="card">
      <h2>{{ label }}</h2>
      <strong>{{ isMoney ? money(now) : now }}</strong>
      <small :class="now < before ? 'down' : 'up'">{{ percent(now / before - 1) }} on last month</small>
    </article>
  </section>
</template>
