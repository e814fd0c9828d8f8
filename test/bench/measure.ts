export interface Spread {
  median: number;
  min: number;
  max: number;
}

export function spreadOf(values: number[]): Spread {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (index: number): number => sorted[index] ?? Number.NaN;
  const middle = (sorted.length - 1) / 2;
  return {
    median: (at(Math.floor(middle)) + at(Math.ceil(middle))) / 2,
    min: at(0),
    max: at(sorted.length - 1),
  };
}

export const showSpread = ({ median, min, max }: Spread): string =>
  `${median.toFixed(2)} (${min.toFixed(2)} to ${max.toFixed(2)})`;

/** The CPU time of the whole process, thread pool and garbage collector included, in microseconds. */
export async function cpuTime(work: () => unknown): Promise<number> {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return user + system;
}

export interface Comparison {
  /** The peer's cost over ours, round by round: above 1, ours is cheaper. */
  ratio: Spread;
  ours: number;
  peer: number;
}

/** With the round that warms up, each side runs one more. */
export const ROUNDS = 9;

/** A side resolves to its cost in one round. */
export type Side = () => Promise<number>;

/** Runs each side once a round, in an order that rotates, after a round to warm up. Gives each side's costs. */
export async function race<Name extends string>(
  sides: Record<Name, Side>,
  rounds = ROUNDS,
): Promise<Record<Name, number[]>> {
  const names = Object.keys(sides) as Name[];
  const costs = Object.fromEntries(names.map((name) => [name, [] as number[]])) as Record<Name, number[]>;
  for (let round = 0; round <= rounds; round++) {
    const first = round % names.length;
    for (const name of [...names.slice(first), ...names.slice(0, first)]) {
      const cost = await sides[name]();
      if (round > 0) costs[name].push(cost);
    }
  }
  return costs;
}

/** One side's costs over another's, round by round. */
export const ratioOf = (costs: number[], others: number[]): Spread =>
  spreadOf(costs.map((cost, round) => cost / (others[round] as number)));

export async function compare(ours: Side, peer: Side, rounds = ROUNDS): Promise<Comparison> {
  const costs = await race({ ours, peer }, rounds);
  return {
    ratio: ratioOf(costs.peer, costs.ours),
    ours: spreadOf(costs.ours).median,
    peer: spreadOf(costs.peer).median,
  };
}

export function printTable(title: string, rows: string[][]): void {
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0))) ?? [];
  console.log(`\n${title}`);
  for (const row of rows)
    console.log(
      `  ${row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join('  ')
        .trimEnd()}`,
    );
}
