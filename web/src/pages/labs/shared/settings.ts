import { objectAt, valueAt, withValue } from "../../../engine/scenario";
import type { Json, JsonObject } from "../../../engine/types";
import type { Control, Lesson, Setting } from "./lesson";
import { layOver, withPresets } from "./schema";

export function openingOf(lesson: Lesson): JsonObject {
  return { model: lesson.model, ...lesson.start };
}

/** A setting laid over the opening scenario, or over that with an estimate in it. */
export function scenarioOf(
  lesson: Lesson,
  setting?: Pick<Setting, "scenario">,
  base = openingOf(lesson),
): JsonObject {
  const given = setting?.scenario ?? {};
  // Another market or rule has other fields.
  const { market, plan, ...rest } = base;
  const kept = {
    ...rest,
    ...(market && !valueAt(given, "market.preset") && { market }),
    ...(plan && !valueAt(given, "plan.rule") && { plan }),
  };
  return layOver(kept, given);
}

export function settingNamed(lesson: Lesson, id: string | null): Setting | undefined {
  return [...lesson.experiments, ...lesson.exercises].find((each) => each.id === id);
}

function carried({ through }: NonNullable<Control["carries"]>, value: number): number {
  const [fromX, fromY] = through.findLast(([x]) => x <= value) ?? through[0] ?? [0, 0];
  const [toX, toY] = through.find(([x]) => x > value) ?? [fromX, fromY];
  const share = toX === fromX ? 0 : (value - fromX) / (toX - fromX);
  return Number((fromY + share * (toY - fromY)).toFixed(2));
}

/** The scenario after a visitor has set one field. */
export function withField(
  lesson: Lesson,
  scenario: JsonObject,
  path: string,
  value: Json | undefined,
): JsonObject {
  if (path === "preset") return { model: lesson.model, preset: value };
  if (path === "market.preset") {
    const current = value === "custom" ? objectAt(withPresets(scenario), "market") : {};
    return { ...scenario, market: { ...current, preset: value } };
  }
  const next = withValue(scenario, path, value);
  const carries = lesson.controls.find((control) => control.path === path)?.carries;
  if (!carries || typeof value !== "number") return next;
  // A value that the visitor has set stays.
  const shown = withPresets(scenario);
  const isUsual = valueAt(shown, carries.path) === carried(carries, Number(valueAt(shown, path)));
  return isUsual ? withValue(next, carries.path, carried(carries, value)) : next;
}

/** The paths of the plain values and lists in which a scenario differs from another. */
export function changedPaths(from: Json | undefined, to: Json | undefined, path = ""): string[] {
  const keys = Object.keys(objectAt({ to }, "to"));
  if (keys.length === 0) return JSON.stringify(from) === JSON.stringify(to) ? [] : [path];
  return keys.flatMap((key) =>
    changedPaths(valueAt(from, key), valueAt(to, key), path ? `${path}.${key}` : key),
  );
}
