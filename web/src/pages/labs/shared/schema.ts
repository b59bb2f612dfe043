import presets from "../../../../../wasm/generated/presets.json";
import schema from "../../../../../wasm/generated/schema.json";
import type { Schema } from "../../../../../wasm/src/schema";
import { isObject, objectAt, valueAt, withValue } from "../../../engine/scenario";
import type { Json, JsonObject } from "../../../engine/types";

export type { Schema };

export const SCHEMAS = schema.oneOf;

export function schemaOf(model: string): Schema {
  return SCHEMAS.find(({ title }) => title === model) ?? {};
}

export function schemaAt(root: Schema, path: string): Schema {
  return path.split(".").reduce((inner, key) => inner.properties?.[key] ?? {}, root);
}

/** The group's fields that apply, given the value of the field that selects among them. */
export function applicableFields(group: Schema, value: Json | undefined): [string, Schema][] {
  const selected = String(valueAt(value, group["x-selector"] ?? ""));
  return Object.entries(group.properties ?? {}).filter(
    ([, field]) => field["x-only-for"]?.includes(selected) ?? true,
  );
}

/** A valid value to start from, for a new row or a field that has come to apply. */
export function starterFor(field: Schema): Json {
  if (field.default !== undefined) return field.default;
  if (field.enum) return field.enum[0] ?? "";
  if (field.items)
    return Array.from({ length: field.minItems || 1 }, () => starterFor(field.items ?? {}));
  if (field.properties) {
    const needed = Object.entries(field.properties).filter(
      ([, inner]) => !inner["x-optional"] && !inner["x-only-for"],
    );
    return Object.fromEntries(needed.map(([key, inner]) => [key, starterFor(inner)]));
  }
  const middle = ((field.minimum ?? 0) + (field.maximum ?? 0)) / 2;
  if (field["x-unit"] === "years") return Math.min(10, Math.round(middle));
  return field["x-unit"]?.startsWith("money") ? 0 : Number(middle.toPrecision(2));
}

export function layOver(base: JsonObject, given: JsonObject): JsonObject;
export function layOver(base: Json | undefined, given: Json | undefined): Json | undefined;
export function layOver(base: Json | undefined, given: Json | undefined): Json | undefined {
  if (!isObject(base) || !isObject(given)) return given ?? base;
  const keys = new Set([...Object.keys(base), ...Object.keys(given)]);
  return Object.fromEntries([...keys].map((key) => [key, layOver(base[key], given[key])]));
}

export function presetOf(folder: string, name: Json | undefined): JsonObject {
  return objectAt(presets, `${folder}.${name}`);
}

/** What the form shows: the scenario over its presets. It needs no solve, so it is never stale. */
export function withPresets(scenario: JsonObject): JsonObject {
  const base = { ...objectAt(presetOf(String(scenario.model), scenario.preset), "values") };
  if (valueAt(scenario, "market.preset")) delete base.market;
  const merged = layOver(base, scenario);
  const market = presetOf("market", valueAt(merged, "market.preset")).values;
  return withValue(merged, "market", layOver(market, merged.market));
}
