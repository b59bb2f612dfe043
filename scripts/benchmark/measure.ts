export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

export function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** In milliseconds. */
export function time(call: () => void): number {
  const start = performance.now();
  call();
  return performance.now() - start;
}

/**
 * The least result of each measurement. They take turns, for three rounds and at least four
 * seconds, so that other work on the machine does not fall on one of them alone.
 */
export function leastOf<Name extends string>(
  measurements: Record<Name, () => number>,
): Record<Name, number> {
  const least = {} as Record<Name, number>;
  const start = performance.now();
  for (let round = 0; round < 3 || performance.now() - start < 4000; round += 1) {
    for (const name of Object.keys(measurements) as Name[]) {
      least[name] = Math.min(least[name] ?? Number.POSITIVE_INFINITY, measurements[name]());
    }
  }
  return least;
}

export function figure(value: number, digits = value < 100 ? 2 : 3): string {
  return value.toLocaleString("en", { maximumSignificantDigits: digits });
}

export type Row = (string | number)[];

export function printTable(head: string[], rows: Row[]): void {
  const line = (cells: Row): string =>
    `| ${cells.map((cell) => (typeof cell === "string" ? cell : figure(cell))).join(" | ")} |`;
  console.log([line(head), `|${"---|".repeat(head.length)}`, ...rows.map(line), ""].join("\n"));
}
