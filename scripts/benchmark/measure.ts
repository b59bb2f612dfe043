export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

/** The median time of a call in milliseconds, over about a second and a half, after a first call. */
export function time(call: () => void): number {
  const times: number[] = [];
  call();
  while (times.length < 3 || times.reduce((sum, each) => sum + each) < 1500) {
    const start = performance.now();
    call();
    times.push(performance.now() - start);
  }
  return median(times);
}

export function printTable(head: string[], rows: (string | number)[][]): void {
  const cell = (value: string | number): string =>
    typeof value === "string"
      ? value
      : Number(value.toPrecision(value < 100 ? 2 : 3)).toLocaleString("en");
  const line = (cells: (string | number)[]): string => `| ${cells.map(cell).join(" | ")} |`;
  console.log([line(head), `|${"---|".repeat(head.length)}`, ...rows.map(line), ""].join("\n"));
}
