// An async function that returns a promise has not fulfilled yet, and may still reject.
import { apply, thenOf } from "../support/reflection.js";
import { abandonAccount, closeAccount } from "./account.js";
import type { Account } from "./account.js";

type Callback = (value: unknown) => void;

/** Keeps the account until a returned promise settles. Adopting the stand-in takes the same ticks. */
export function closeWhenSettled(value: unknown, account: Account): unknown {
  // The engine reads `then` once, and a getter or a proxy would notice a second read.
  const then = account.state === "open" && thenOf(value);
  if (!then) return value;
  account.state = "settling";
  return {
    then(resolve: Callback, reject: Callback): void {
      const fulfil = (result: unknown): void => {
        if (account.state === "settling") account.state = "open";
        closeAccount(account);
        resolve(result);
      };
      const fail = (error: unknown): void => {
        abandonAccount(account);
        reject(error);
      };
      apply(then, value, [fulfil, fail]);
    },
  };
}

/** Whether awaiting a value one tick late takes exactly as long as returning it. */
export function isPlainPromise(value: unknown): boolean {
  return (
    value instanceof Promise &&
    Object.getPrototypeOf(value) === Promise.prototype &&
    !Object.getOwnPropertyDescriptor(value, "then")
  );
}
