import type { Json, JsonObject } from "./types";

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function keysOf(path: string): string[] {
  return path.split(/[.[\]]+/).filter(Boolean);
}

function child(parent: unknown, key: string): Json | undefined {
  if (Array.isArray(parent)) return parent[Number(key)];
  return isObject(parent) ? parent[key] : undefined;
}

/** The value at a path such as "person.age" or "people[0].wage". */
export function valueAt(root: unknown, path: string): Json | undefined {
  return keysOf(path).reduce(child, child([root], "0"));
}

export function textAt(root: unknown, path: string): string | undefined {
  const value = valueAt(root, path);
  return typeof value === "string" ? value : undefined;
}

export function numberAt(root: unknown, path: string): number | undefined {
  const value = valueAt(root, path);
  return typeof value === "number" ? value : undefined;
}

export function objectAt(root: unknown, path: string): JsonObject {
  const value = valueAt(root, path);
  return isObject(value) ? value : {};
}

export function rowsAt(root: unknown, path: string): JsonObject[] {
  const value = valueAt(root, path);
  return Array.isArray(value) ? value.filter(isObject) : [];
}

function replaced(
  parent: Json | undefined,
  keys: string[],
  value: Json | undefined,
): Json | undefined {
  const [key, ...rest] = keys;
  if (key === undefined) return value;
  if (value === undefined && child(parent, key) === undefined) return parent;
  const next = replaced(child(parent, key), rest, value);
  if (Array.isArray(parent)) {
    return parent.toSpliced(Number(key), 1, ...(next === undefined ? [] : [next]));
  }
  const copy = { ...(isObject(parent) ? parent : {}), [key]: next };
  if (next === undefined) delete copy[key];
  return copy;
}

/** A copy with the value at the path set, or removed if it is undefined. */
export function withValue(root: JsonObject, path: string, value: Json | undefined): JsonObject {
  const copy = replaced(root, keysOf(path), value);
  return isObject(copy) ? copy : root;
}

export function withValues(root: JsonObject, values: Record<string, Json | undefined>): JsonObject {
  return Object.entries(values).reduce((copy, [path, value]) => withValue(copy, path, value), root);
}

export function sameJson(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** With the sizes that go with that quality. */
export function atQuality(quality: "preview" | "quick", scenario: JsonObject): JsonObject {
  return withValues(scenario, {
    "solver.quality": quality,
    "solver.paths": undefined,
    "solver.savings_points": undefined,
    "solver.state_degree": undefined,
  });
}
