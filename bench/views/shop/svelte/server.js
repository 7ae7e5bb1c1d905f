import { render as renderComponent } from "svelte/server";
import App from "./App.svelte";

export const render = (first) => renderComponent(App, { props: { first } }).body;
