// An async function that returns a promise has not fulfilled yet, and may still reject.
import { isObject } from "../support/options.js";
import { abandonAccount, closeAccount } from "./account.js";
import type { Account } from "./account.js";

type Callback = (value: unknown) => void;

/** Keeps the account until a returned promise settles. Adopting the stand-in takes the same ticks. */
export function closeWhenSettled(value: unknown, account: Account): unknown {
  if (account.state !== "open" || !isObject(value) || !("then" in value)) return value;
  const { then } = value;
  if (typeof then !== "function") return value;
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
      Reflect.apply(then, value, [fulfil, fail]);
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
