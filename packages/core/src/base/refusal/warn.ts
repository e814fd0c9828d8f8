const given = new Set<string>();

/** Warns on the console, once for each topic in the life of the process. */
export function warnOnce(topic: string, message: string, ...causes: unknown[]): void {
  if (given.has(topic)) return;
  given.add(topic);
  console.warn(`pctkit: ${message}`, ...causes);
}
