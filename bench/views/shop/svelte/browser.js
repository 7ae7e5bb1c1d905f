import { flushSync, mount, unmount } from "svelte";
import App from "./App.svelte";

export function show(first, target) {
  const app = mount(App, { target, props: { first } });
  flushSync();
  return () => unmount(app);
}
