import { createElement } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { App } from "./App.jsx";

export function show(first, target) {
  const root = createRoot(target);
  flushSync(() => root.render(createElement(App, { first })));
  return () => root.unmount();
}
