import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { App } from "./App.jsx";

export const render = (first) => renderToString(createElement(App, { first }));
