<script>
  import { money, percent } from "../format.js";

  const { figures } = $props();
</script>

<section class="summary">
  {#each figures as { label, now, before, isMoney } (label)}
    <article class="card">
      <h2>{label}</h2>
      <strong>{isMoney ? money(now) : now}</strong>
      <small class={now < before ? "down" : "up"}>{percent(now / before - 1)} on last month</small>
    </article>
  {/each}
</section>
