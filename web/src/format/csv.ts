export type CsvCell = string | number | null | undefined;

function encode(cell: CsvCell, decimalMark: string): string {
  if (typeof cell === "number") return String(cell).replace(".", decimalMark);
  // A spreadsheet would run text that starts like a formula.
  const text = (cell ?? "").replace(/^\s*[=+\-@]|^[\t\r]/, (start) => `'${start}`);
  return /[",;\r\n\t]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** As the locale's spreadsheets expect: semicolons where the decimal mark is a comma. */
export function toCsv(rows: CsvCell[][], locale: string): string {
  const decimalMark = (0.5).toLocaleString(locale).includes(",") ? "," : ".";
  const separator = decimalMark === "," ? ";" : ",";
  const lines = rows.map((row) => row.map((cell) => encode(cell, decimalMark)).join(separator));
  return `\uFEFF${lines.join("\r\n")}\r\n`;
}
