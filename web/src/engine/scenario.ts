import type { Json, JsonObject } from "./types";

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The value at a path such as "person.age". */
export function valueAt(root: unknown, path: string): Json | undefined {
  return path
    .split(".")
    .reduce<Json | undefined>(
      (value, key) => (isObject(value) ? value[key] : undefined),
      root as Json,
    );
}

export function numberAt(root: unknown, path: string): number | undefined {
  const value = valueAt(root, path);
  return typeof value === "number" ? value : undefined;
}

export function rowsAt(root: unknown, path: string): JsonObject[] {
  const value = valueAt(root, path);
  return Array.isArray(value) ? value.filter(isObject) : [];
}

/** A copy with the value at the path set, or removed if it is undefined. */
export function withValue(root: JsonObject, path: string, value: Json | undefined): JsonObject {
  const [key = "", ...rest] = path.split(".");
  const inner = root[key];
  if (rest.length > 0 && value === undefined && !isObject(inner)) return root;
  const next =
    rest.length > 0 ? withValue(isObject(inner) ? inner : {}, rest.join("."), value) : value;
  const copy = { ...root, [key]: next };
  if (next === undefined) delete copy[key];
  return copy;
}

export function sameJson(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
