// The visitor's files and choices. They outlive the page, so that Back returns to them.
import { batch, computed, signal } from "@preact/signals";
import schema from "../../../../../wasm/generated/calibration-schema.json";
import { asFailure, Failure } from "../../../engine/failure";
import { withValue } from "../../../engine/scenario";
import type { Calibration, DataFile, Json, JsonObject } from "../../../engine/types";
import { MOST_DATA_BYTES, MOST_SET_BYTES } from "../../../sharing/files";
import exampleText from "./example.csv?raw";

export const ESTIMATORS = new Map(
  schema.oneOf.map((each) => [each.properties?.estimator?.enum?.[0] ?? "", each]),
);

export const EXAMPLE = { name: "example.csv", bytes: new TextEncoder().encode(exampleText) };

export const files = signal<DataFile[]>([]);
export const refusals = signal<Failure[]>([]);
export const request = signal<JsonObject>({ estimator: "market" });
export const estimator = computed(() => ESTIMATORS.get(String(request.value.estimator)) ?? {});

export function setOption(name: string, value: Json | undefined): void {
  request.value = withValue(request.value, name, value);
}

async function contentOf(file: File): Promise<DataFile> {
  const most = request.value.estimator === "scenario-set" ? MOST_SET_BYTES : MOST_DATA_BYTES;
  if (file.size > most) {
    throw new Failure(
      "too_large",
      `${file.name} has ${(file.size / 1e6).toFixed(1)} MB; the limit is ${most / 1e6} MB.`,
    );
  }
  const buffer = await file.arrayBuffer().catch(() => {
    throw new Failure("no_table", `${file.name} cannot be read. Choose files, not a folder.`);
  });
  return { name: file.name, bytes: new Uint8Array(buffer) };
}

export function tryExample(): void {
  request.value = { estimator: "market", factors: 2, yield_kind: "zero" };
  files.value = [EXAMPLE];
}

/** Its options describe that file alone, so they go with it. */
function dropExample(): void {
  if (!files.value.includes(EXAMPLE)) return;
  files.value = [];
  request.value = { estimator: request.value.estimator };
}

export function removeFile(file: DataFile): void {
  dropExample();
  files.value = files.value.filter((other) => other !== file);
}

const KEPT = "glidelab.calibration";

/** The last estimate outlives a reload, but not the tab. Files are too large to keep. */
export function keep(result: Calibration | undefined): void {
  try {
    if (result) sessionStorage.setItem(KEPT, JSON.stringify(result));
    else sessionStorage.removeItem(KEPT);
  } catch {
    // It then lasts as long as the page.
  }
}

function keptEstimate(): Calibration | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(KEPT) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

/** From before a reload. It shows until there are files again. */
export const earlier = signal(keptEstimate());

/** A file takes the place of an earlier one with its name, and of the example. */
export async function addFiles(chosen: File[]): Promise<void> {
  const outcomes = await Promise.allSettled(chosen.map(contentOf));
  const added = outcomes.flatMap((each) => (each.status === "fulfilled" ? [each.value] : []));
  refusals.value = outcomes.flatMap((each) =>
    each.status === "rejected" ? [asFailure(each.reason)] : [],
  );
  if (added.length === 0) return;
  batch(() => {
    dropExample();
    files.value = [
      ...new Map([...files.value, ...added].map((file) => [file.name, file])).values(),
    ];
  });
}
