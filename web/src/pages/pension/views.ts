import { computed } from "@preact/signals";
import { route } from "../../app/route";

/** By their addresses. The last holds the assumptions and saving, and is no tab. */
export const VIEWS = ["", "enough", "investing", "risks", "compare", "details"] as const;
export type View = (typeof VIEWS)[number];

export function viewAt(path: string): View | undefined {
  return VIEWS.find((view) => view === path);
}

export const currentView = computed(() => viewAt(route.value.path) ?? "");
