import { unzipSync, zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { GlidelabError } from "../../../wasm/src/error";
import type { DataFile } from "../engine/types";

/** Several times the XML of a table that reaches the limit on data files. */
const MOST_UNPACKED_BYTES = 200_000_000;

/** Unpacks within a limit. The reader would inflate in workers of its own, which the page forbids. */
function uncompressed({ name, bytes }: DataFile): ArrayBuffer {
  let total = 0;
  const entries = unzipSync(bytes, {
    filter(entry) {
      total += entry.originalSize;
      if (total <= MOST_UNPACKED_BYTES) return /\.(xml|rels)$/.test(entry.name);
      const message = `${name} unpacks to over ${MOST_UNPACKED_BYTES / 1e6} MB, which is the limit.`;
      throw new GlidelabError({ code: "too_large", path: "", message });
    },
  });
  return zipSync(entries, { level: 0 }).slice().buffer;
}

function textOf(cell: unknown): string {
  if (cell instanceof Date) return cell.toISOString().slice(0, 10);
  // A fourth decimal shows that the point in 1.234 does not mark thousands.
  if (typeof cell === "number") return String(cell).replace(/\.\d{3}$/, "$&0");
  return `"${String(cell ?? "")
    .replace(/\s+/g, " ")
    .replaceAll('"', '""')}"`;
}

function hasFigures(row: unknown[]): boolean {
  return (
    row.length > 1 &&
    row.some((cell) => typeof cell === "number" || /^[-\d.,\s%]+$/.test(String(cell)))
  );
}

/** The sheets of an xlsx file that have figures, as text with the same rows and columns. */
export async function sheetsOf(workbook: DataFile): Promise<DataFile[]> {
  const refusal = (problem: string): GlidelabError =>
    new GlidelabError({ code: "no_table", path: "", message: `${workbook.name} ${problem}` });
  let sheets: { sheet: string; data: unknown[][] }[];
  try {
    sheets = await readWorkbook(uncompressed(workbook));
  } catch (error) {
    throw error instanceof GlidelabError
      ? error
      : refusal("cannot be read as an xlsx workbook. Save it again as xlsx or CSV.");
  }
  const tables = sheets.filter(({ data }) => data.some(hasFigures));
  if (tables.length === 0) throw refusal("has no sheet with figures.");
  return tables.map(({ sheet, data }) => ({
    name: tables.length > 1 ? `${workbook.name} (${sheet})` : workbook.name,
    bytes: new TextEncoder().encode(data.map((row) => row.map(textOf).join("\t")).join("\n")),
  }));
}
