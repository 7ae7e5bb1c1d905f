/** Whether a result that is not finite is sure to be a fault, at a site that expects none. */
export const isSurelyFault = (result: number, args: readonly unknown[]): boolean =>
  result !== result || args.every(Number.isFinite);
