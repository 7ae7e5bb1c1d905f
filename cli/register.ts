// node --import to-robust/register app.ts
import { installHooks } from "./register/install.js";

installHooks({});
