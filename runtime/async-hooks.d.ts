// All that the runtime uses of Node. Its browser build is checked without Node's types, so that it can use no more.
declare module "node:async_hooks" {
  export class AsyncLocalStorage<Store> {
    getStore(): Store | undefined;
    run<Result>(store: Store, block: () => Result): Result;
  }
}
