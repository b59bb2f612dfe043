import schemas from "../../wasm/generated/result-schema.json";
import type { Output } from "../../wasm/src/types";

function row(output: Output, name = output.name): string {
  const choices = output.choices?.map((choice) => `\`${choice}\``).join(", ");
  const sentences = [
    output.meaning,
    choices && `One of ${choices}.`,
    output.axis === "year" && "By year from today.",
    output.when && `Present ${output.when}.`,
  ];
  return `| \`${name}\` | ${output.unit ?? ""} | ${sentences.filter(Boolean).join(" ")} |`;
}

/** A table with the columns of an earlier one does not list them again. */
function tableRows(tables: Output[]): string[] {
  const columnsOf = (table: Output): string => JSON.stringify(table.columns);
  return tables.flatMap((table) => {
    const twin = tables.find((other) => columnsOf(other) === columnsOf(table));
    if (twin && twin !== table)
      return row({ ...table, meaning: `${table.meaning} It has the columns of \`${twin.name}\`.` });
    const columns = (table.columns ?? []).map((each) => row(each, `${table.name}.${each.name}`));
    return [row(table), ...columns];
  });
}

const sections = Object.entries(schemas).flatMap(([model, { summary, series, tables }]) => [
  `## \`${model}\``,
  ...Object.entries({
    Summary: summary.map((output) => row(output)),
    Series: series.map((output) => row(output)),
    Table: tableRows(tables),
  }).map(([kind, rows]) => [`| ${kind} | Unit | Meaning |`, "|---|---|---|", ...rows].join("\n")),
]);

export const RESULT_REFERENCE = `# Results

Every summary, series and table, by model; \`calibrate\` has the estimators'. Money is today's. Bad, expected and good
weather are the 5th, 50th and 95th percentile. A series runs by age unless it says otherwise, and a \`#\` in a name
stands for a number. [Scenarios](scenarios.md) describes a result's shape.
\`scripts/write-reference\` writes this page from the core's declarations.

${sections.join("\n\n")}
`;
