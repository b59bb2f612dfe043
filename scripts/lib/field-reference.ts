import { SCHEMAS, type Schema } from "../../web/src/pages/labs/shared/schema";

function allowed(field: Schema): string {
  if (field.anyOf) return `${allowed(field.anyOf[0] ?? {})}, or a list of \`{age, value}\``;
  if (field.enum) return field.enum.map((choice) => `\`${choice}\``).join(", ");
  if (field.items) return `list of ${field.minItems} to ${field.maxItems}`;
  if (field.minimum === undefined) return field.type ?? "";
  const most = (field.maximum ?? 0) < 1e10 ? field.maximum : field.maximum?.toExponential();
  const unit = field["x-unit"] ? ` (${field["x-unit"]})` : "";
  return `${field.type === "integer" ? "whole, " : ""}${field.minimum} to ${most}${unit}`;
}

function rowsOf(field: Schema, path: string): string[] {
  const only = field["x-only-for"]
    ? ` Only for ${field["x-only-for"].map((kind) => `\`${kind}\``).join(", ")}.`
    : "";
  const fallback =
    field.default === undefined
      ? field["x-optional"]
        ? "none"
        : ""
      : `\`${JSON.stringify(field.default)}\``;
  const own = `| \`${path}\` | ${allowed(field)} | ${fallback} | ${field.description}${only} |`;
  const inner = Object.entries(field.properties ?? field.items?.properties ?? {}).flatMap(
    ([key, child]) => rowsOf(child, `${path}${field.items ? "[]" : ""}.${key}`),
  );
  return field.properties && !field["x-optional"] ? inner : [own, ...inner];
}

// Each row stands once, under all the models that have it.
const owners = new Map<string, string[]>();
for (const model of SCHEMAS) {
  for (const row of Object.entries(model.properties ?? {}).flatMap(([key, field]) =>
    rowsOf(field, key),
  )) {
    owners.set(row, [...(owners.get(row) ?? []), `\`${model.title}\``]);
  }
}
const sections = new Map<string, string[]>();
for (const [row, models] of owners) {
  sections.set(models.join(", "), [...(sections.get(models.join(", ")) ?? []), row]);
}

export const FIELD_REFERENCE = `# Fields

Every scenario field, under the models that have it. A preset's value comes before the default; an empty
default means that the preset or the scenario must give one. \`glidelab presets\` prints the presets.
\`scripts/write-reference\` writes this page from the core's declarations.
${[...sections]
  .map(
    ([models, rows]) =>
      `\n## ${models}\n\n| Field | Allowed | Default | Meaning |\n|---|---|---|---|\n${rows.join("\n")}\n`,
  )
  .join("")}`;
