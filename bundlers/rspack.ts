import { defineEntry } from "./entry.js";
import { webpackLike } from "./webpack-like.js";

export = defineEntry("rspack", webpackLike);
