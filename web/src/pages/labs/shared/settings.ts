import type { JsonObject } from "../../../engine/types";
import type { Lesson, Setting } from "./lesson";
import { layOver } from "./schema";

/** The lesson's opening scenario, with a setting laid over it. */
export function scenarioOf(lesson: Lesson, setting?: Setting): JsonObject {
  return layOver({ model: lesson.model, ...lesson.start }, setting?.scenario ?? {});
}

export function settingNamed(lesson: Lesson, id: string | null): Setting | undefined {
  return [...lesson.experiments, ...lesson.exercises].find((each) => each.id === id);
}
