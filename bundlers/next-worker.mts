// Node runs this before the script of each process that `next build` starts once it has compiled.
import { createRequire } from "node:module";

const file = new URL(import.meta.url).searchParams.get("instrumentation")!;

if (process.env.IS_NEXT_WORKER && process.env.NEXT_PHASE === "phase-production-build") {
  try {
    const instrumentation = await createRequire(import.meta.url)(file);
    await instrumentation.register?.();
  } catch (error) {
    // It may need a database or a secret that only the server has.
    console.warn(
      "to-robust: register() failed in the build, so it may not apply to prerendered pages.",
      error,
    );
  }
}
