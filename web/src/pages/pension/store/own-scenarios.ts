import { signal } from "@preact/signals";
import type { Scenarios } from "../../../engine/types";

/** Market paths from the user's file. They are too large to store, and last until a reload. */
export const ownScenarios = signal<Scenarios | undefined>(undefined);
