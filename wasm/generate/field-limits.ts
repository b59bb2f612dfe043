import type { Schema } from "../src/schema.js";

export interface Limits {
  min?: number;
  max?: number;
  whole?: boolean;
  default?: Schema["default"];
}

/** By path, with "[]" for a list's entries. A list's own limits are those of its length. */
export function limitsIn(field: Schema, path = ""): [string, Limits][] {
  const [plain = field, steps] = field.anyOf ?? [];
  const items = field.items ?? steps?.items;
  const own: Limits = {
    min: plain.minimum ?? plain.minItems,
    max: plain.maximum ?? plain.maxItems,
    whole: plain.type === "integer" || undefined,
    default: field.default,
  };
  const inner = Object.entries(field.properties ?? {}).flatMap(([key, child]) =>
    limitsIn(child, path ? `${path}.${key}` : key),
  );
  return field.properties ? inner : [[path, own], ...(items ? limitsIn(items, `${path}[]`) : [])];
}
