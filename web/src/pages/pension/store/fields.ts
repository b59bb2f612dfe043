// The limits and defaults that the core declares for the planner's fields.
import type { Limits } from "../../../../../wasm/generate/field-limits";
import fields from "../../../../../wasm/generated/planner-fields.json";
import { valueAt } from "../../../engine/scenario";
import type { Json } from "../../../engine/types";

function declared(path: string): Limits {
  const field = fields[path.replaceAll(/\[\d+\]/g, "[]")];
  if (!field) throw new Error(`The planner has no field ${path}.`);
  return field;
}

/** Of a number, or of a list's length. */
export function rangeOf(path: string): { min: number; max: number; whole?: boolean } {
  const { min = -Infinity, max = Infinity, whole } = declared(path);
  return { min, max, whole };
}

function valueIn(scenario: unknown, path: string): Json | undefined {
  return valueAt(scenario, path) ?? declared(path).default;
}

/** The scenario's number, or else the field's default. */
export function numberIn(scenario: unknown, path: string): number | undefined {
  const value = valueIn(scenario, path);
  return typeof value === "number" ? value : undefined;
}

/** For a field that has a default, or that a result's complete scenario always holds. */
export function settingIn(scenario: unknown, path: string): number {
  const value = numberIn(scenario, path);
  if (value === undefined) throw new Error(`The scenario has no number at ${path}.`);
  return value;
}

export function choiceIn(scenario: unknown, path: string): string {
  return String(valueIn(scenario, path));
}
