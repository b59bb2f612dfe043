import { computed, signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import type { Problem } from "../engine/types";

const unfinished = signal<ReadonlySet<string>>(new Set());

/** Whether some field holds text that has not reached the scenario. */
export const hasUnfinishedField = computed(() => unfinished.value.size > 0);

export function useUnfinished(id: string, isUnfinished: boolean): void {
  useEffect(() => {
    if (!isUnfinished) return;
    unfinished.value = new Set(unfinished.peek()).add(id);
    return () => {
      unfinished.value = new Set([...unfinished.peek()].filter((other) => other !== id));
    };
  }, [id, isUnfinished]);
}

/** The core's complaint about the page's scenario, which the field with that path shows. */
export const scenarioProblem = signal<Problem | undefined>(undefined);

/** Counts the times that the whole scenario was replaced, after which half-typed text is void. */
export const formGeneration = signal(0);

/** Set while a field is looked for: folds then build their content without being opened. */
export const needsAllFields = signal(false);

/** Whether the page shows a preview, or is checked only in part. It may be neither saved nor printed. */
export const showsPreview = signal(false);
