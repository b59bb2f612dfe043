import { parseNumber, tidy } from "../../../format/parse-number";

export interface GlideRow {
  age: number;
  stocks: number;
  /** Left out, all that is not in stocks. */
  bonds?: number;
}

export type PasteProblem = "empty" | "unreadable" | "age" | "share" | "repeated" | "columns";

export type Pasted = { rows: GlideRow[] } | { problem: PasteProblem; line: string };

const STOCKS = /stock|equit|aandel|rendement|return|zakelijk|growth|groei/i;
const BONDS = /bond|obligat|matching|vastrent|rente|bescherm|fixed/i;
const CASH = /cash|kas|liquid|geldmarkt|spaar|savings/i;
const YEARS_LEFT = /(years?|ja(ar|ren)).*(to|until|before|left|tot|voor|vóór)|horizon/i;
const OPEN_RANGE = /^(?:[<>≤≥]=?|tot(?: en met)?|t\/m|vanaf|up to|until|under|from)\s*/i;

function splitCells(line: string): string[] {
  const tight = line.replace(/\s+%/g, "%").replace(/(\d)\s*(?:-|–|t\/m|to|tot)\s*(\d)/g, "$1-$2");
  const separator = [/\t/, /;/, /\|/].find((mark) => mark.test(tight));
  if (separator)
    return tight
      .split(separator)
      .map((cell) => cell.trim())
      .filter(Boolean);
  const bare = tight.replace(OPEN_RANGE, "").replace(/(\d)\s*(?:jaar|years?|jr)\b/gi, "$1");
  // A comma separates cells if it follows the first one. Anywhere else it is a decimal mark.
  const byComma = /^(?:[\d+-]+|[^\d,]+),/.test(bare);
  return bare.split(byComma ? /\s*,\s*/ : /\s+/);
}

/** "40", "40-44", "60+" or "tot 35 jaar". */
function agesIn(cell: string): number[] | undefined {
  const match = /^(\d+)(?:-(\d+))?\s*(?:\+|jaar|years?|jr)?$/i.exec(cell.replace(OPEN_RANGE, ""));
  return match?.slice(1).filter(Boolean).map(Number);
}

function shareIn(cell: string): number | undefined {
  const reading = parseNumber(cell, { allows: (value) => value <= 100 });
  return reading.kind === "number" ? reading.value : undefined;
}

/** A table with its ages along the top is turned on its side. */
function upright(table: string[][]): string[][] {
  const [top = []] = table;
  const isWide = top.length > 2 && table.length > 1 && !agesIn(table[1]?.[0] ?? "");
  if (!isWide || !top.slice(1).every(agesIn)) return table;
  return top.map((_, i) => table.map((row) => row[i] ?? ""));
}

/** Which cells hold stocks and bonds. Several of a kind are added up. */
function findColumns(
  header: string[],
  width: number,
): { stocks: number[]; bonds: number[] } | undefined {
  const named = (pattern: RegExp): number[] =>
    header.flatMap((name, i) => (i > 0 && pattern.test(name) ? [i] : []));
  if (header.length !== width || named(STOCKS).length === 0) {
    const text = header.join(" ");
    const bondsFirst =
      BONDS.test(text) && (!STOCKS.test(text) || text.search(BONDS) < text.search(STOCKS));
    if (width > 4 || (bondsFirst && width < 3)) return undefined;
    return bondsFirst ? { stocks: [2], bonds: [1] } : { stocks: [1], bonds: width > 2 ? [2] : [] };
  }
  const stocks = named(STOCKS);
  const bonds = named(BONDS).filter((i) => !stocks.includes(i));
  const known = new Set([...stocks, ...bonds, ...named(CASH)]);
  return known.size === width - 1 ? { stocks, bonds } : undefined;
}

/** Reads a provider's table of ages, or years to retirement, and shares in percent or fractions. */
export function parseGlidePath(text: string, retirementAge: number): Pasted {
  const lines = text
    .split(/\r\n?|\n/)
    .map((line) => line.trim())
    .filter(Boolean);
  const table = upright(lines.slice(0, 500).map(splitCells));
  const isData = (cells: string[]): boolean =>
    cells.length > 1 && agesIn(cells[0] ?? "") !== undefined;
  if (!table.some(isData)) return { problem: "empty", line: "" };
  // A line that starts with a figure is never skipped as a title or a note.
  const counts = (cells: string[]): boolean => isData(cells) || /^\d/.test(cells[0] ?? "");
  const first = table.findIndex(counts);
  const body = table.slice(first, table.findLastIndex(counts) + 1);
  const header = table[first - 1] ?? [];
  const width = body[0]?.length ?? 0;
  const columns = findColumns(header, width);
  if (!columns) return { problem: "columns", line: header.join(" ") };

  const countsDown = YEARS_LEFT.test(
    header.length === width ? (header[0] ?? "") : header.join(" "),
  );
  const inPercent = body.some((cells) =>
    cells.slice(1).some((cell) => cell.includes("%") || (shareIn(cell) ?? 0) > 1),
  );
  const byAge = new Map<number, GlideRow>();
  const rangeEnds: GlideRow[] = [];
  for (const cells of body) {
    const line = cells.join(" ");
    const shares = cells.slice(1).map(shareIn);
    const ages = agesIn(cells[0] ?? "")?.map((age) => (countsDown ? retirementAge - age : age));
    if (!ages || cells.length !== width || shares.includes(undefined))
      return { problem: "unreadable", line };
    if (ages.some((age) => age < 15 || age > 120)) return { problem: "age", line };
    const sum = (indices: number[]): number =>
      tidy(indices.reduce((total, i) => total + (shares[i - 1] ?? 0), 0) / (inPercent ? 100 : 1));
    const stocks = sum(columns.stocks);
    const bonds = sum(columns.bonds);
    // Providers round each column, so a row can add up to 101%.
    if (stocks < 0 || bonds < 0 || stocks > 1 || stocks + bonds > 1.011)
      return { problem: "share", line };
    const mix =
      columns.bonds.length > 0 && stocks + bonds < 1 - 1e-9 ? { stocks, bonds } : { stocks };
    const from = Math.min(...ages);
    if (byAge.has(from)) return { problem: "repeated", line };
    byAge.set(from, { age: from, ...mix });
    rangeEnds.push({ age: Math.max(...ages), ...mix });
  }
  // A range keeps its mix to its end, or to just before a next range that starts there.
  for (const end of rangeEnds) {
    const age =
      byAge.has(end.age) && byAge.get(end.age)?.stocks !== end.stocks ? end.age - 1 : end.age;
    if (!byAge.has(age)) byAge.set(age, { ...end, age });
  }
  return { rows: [...byAge.values()].sort((a, b) => a.age - b.age) };
}
