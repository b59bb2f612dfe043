import { valueAt } from "../../../engine/scenario";
import type { JsonObject } from "../../../engine/types";
import { plain, plainPercent } from "../../../format/numbers";
import { plainName, say, translated, words } from "../words";
import type { Lesson } from "./lesson";
import { schemaAt, schemaOf, withPresets } from "./schema";
import { changedPaths, openingOf } from "./settings";

/** A field's value as its input shows it, or nothing for a list or a group. */
export function valueText(lesson: Lesson, scenario: JsonObject, path: string): string | undefined {
  const field = schemaAt(schemaOf(lesson.model), path);
  const value = valueAt(withPresets(scenario), path) ?? field.default;
  if (typeof value === "string") return plainName(value);
  if (typeof value !== "number") return undefined;
  return field["x-unit"]?.startsWith("fraction") ? plainPercent(value) : plain(value);
}

/** For a saved picture: the lab, its sliders, and all else that differs from the opening setting. */
export function settingText(lesson: Lesson, scenario: JsonObject): string {
  const sliders = lesson.controls.filter(({ symbol }) => symbol).map(({ path }) => path);
  const changed = changedPaths(openingOf(lesson), scenario).map((path) =>
    path.startsWith("market.") && valueAt(scenario, "market.preset") ? "market.preset" : path,
  );
  const fields = [...new Set([...sliders, ...changed])].map((path) => {
    const title = translated(schemaAt(schemaOf(lesson.model), path).title);
    const value =
      valueText(lesson, scenario, path) ??
      (changed.includes(path) && words("changed", "gewijzigd"));
    return title && value ? `${title}: ${value}` : "";
  });
  return `Glidelab, ${say(lesson.title)}. ${fields.filter(Boolean).join("; ")}.`;
}
