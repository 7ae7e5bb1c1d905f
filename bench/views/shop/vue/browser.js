import { createApp } from "vue";
import App from "./App.vue";

export function show(first, target) {
  const app = createApp(App, { first });
  app.mount(target);
  return () => app.unmount();
}
