// An import hook is written once, as a generator: it yields where it would call the next hook, which may be async.
export type Hook<Context, Output> = (
  name: string,
  context: Context,
) => Generator<[name: string, context: Context], Output, Output>;

export const asSync =
  <Context, Output>(hook: Hook<Context, Output>) =>
  (name: string, context: Context, next: (name: string, context: Context) => Output): Output => {
    const run = hook(name, context);
    for (let step = run.next(); ;) {
      if (step.done) return step.value;
      try {
        step = run.next(next(...step.value));
      } catch (error) {
        // A generator that has itself thrown throws this straight back.
        step = run.throw(error);
      }
    }
  };

export const asAsync =
  <Context, Output>(hook: Hook<Context, Output>) =>
  async (
    name: string,
    context: Context,
    next: (name: string, context: Context) => Output | Promise<Output>,
  ) => {
    const run = hook(name, context);
    for (let step = run.next(); ;) {
      if (step.done) return step.value;
      try {
        step = run.next(await next(...step.value));
      } catch (error) {
        step = run.throw(error);
      }
    }
  };
