// TypeScript types from the core's declarations of its outputs.
import type { Output, ResultSchema } from "../src/types.js";

function nameOf({ name }: Output): string {
  return name.includes("#") ? `\`${name.replace("#", `\${number}`)}\`` : `"${name}"`;
}

function union(outputs: Output[]): string {
  return [...new Set(outputs.map(nameOf))].join(" | ") || "never";
}

function columnType(column: Output): string {
  const text = column.choices?.map((choice) => `"${choice}"`).join(" | ") ?? "string";
  const type = `${column.is_text ? text : "number"}${column.has_gaps ? " | null" : ""}`;
  return column.name.includes("#")
    ? `[name: ${nameOf(column)}]: ${type} | undefined`
    : `/** ${column.meaning} */ ${nameOf(column)}${column.when ? "?" : ""}: ${type}`;
}

/** Several estimators give a table of one name, so a row may be of any of those kinds. */
function tableTypes(tables: Output[]): string {
  const rowOf = (table: Output): string =>
    `{\n${(table.columns ?? []).map((column) => `        ${columnType(column)};\n`).join("")}      }`;
  return [...new Set(tables.map(nameOf))]
    .map((name) => {
      const rows = tables.filter((table) => nameOf(table) === name).map(rowOf);
      return `      ${name.startsWith("`") ? `[name: ${name}]` : name}: ${rows.join(" | ")};\n`;
    })
    .join("");
}

export function resultTypes(schemas: Record<string, ResultSchema>): string {
  const models = Object.entries(schemas).map(
    ([model, { summary, series, tables }]) => `  ${model}: {
    summary: ${union(summary)};
    /** The summaries that every result has. */
    always: ${union(summary.filter(({ when }) => !when))};
    series: ${union(series)};
    rows: {\n${tableTypes(tables)}    };
  };\n`,
  );
  return `// Generated from the core's declarations of its outputs.
export interface Outputs {\n${models.join("")}}\n`;
}
