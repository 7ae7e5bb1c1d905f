// Called by facades, to keep their bindings in step with the `exports` of the files behind them.
import { isTypeScript } from "./files.js";

const observed = new WeakSet<NodeJS.Module>();
let follower: (() => void) | undefined;

/** Lets a module's exports be followed, and those of the modules that it may export again. */
export function observe(loaded: NodeJS.Module | undefined): void {
  if (!loaded || observed.has(loaded)) return;
  observed.add(loaded);
  if (loaded.exports?.__esModule) {
    for (const [name, property] of Object.entries(Object.getOwnPropertyDescriptors(loaded.exports))) {
      if (property.writable && property.configurable) observeExport(loaded.exports, name, property.value);
    }
  }
  loaded.children.filter(({ filename }) => isTypeScript(filename)).forEach(observe);
}

function observeExport(exports: object, name: string, value: unknown): void {
  const followers = new Set<() => void>();
  Object.defineProperty(exports, name, {
    get() {
      if (follower) followers.add(follower);
      return value;
    },
    set(next) {
      value = next;
      for (const read of followers) read();
    },
  });
}

/** Calls `read` now, and again whenever an export that it read is assigned. */
export function follow(read: () => void): void {
  follower = read;
  try {
    read();
  } finally {
    follower = undefined;
  }
}
