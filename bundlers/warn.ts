const given = new Set<string>();

/** Frameworks make several builds of the same files, and load their config more than once. */
export function warnOnce(message: string): void {
  if (given.has(message)) return;
  given.add(message);
  console.warn(`to-robust: ${message}`);
}
