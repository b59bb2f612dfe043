import { computed } from "@preact/signals";
import { addressOf, route } from "../../app/route";

/** By their addresses. The last holds the assumptions and saving, and is no tab. */
export const VIEWS = ["", "enough", "investing", "risks", "compare", "details"] as const;
export type View = (typeof VIEWS)[number];

export function viewAt(path: string): View | undefined {
  return VIEWS.find((view) => view === path);
}

export const currentView = computed(() => viewAt(route.value.path) ?? "");

/** It keeps the rest of the address, which may hold a shared plan. */
export function addressOfView(view: View): string {
  return addressOf(view, Object.fromEntries(route.value.query));
}

export function goToView(view: View): void {
  location.href = addressOfView(view);
  route.value = { ...route.value, path: view };
}
