// The visitor's files and choices. They outlive the page, so that Back returns to them.
import { computed, signal } from "@preact/signals";
import schema from "../../../../../wasm/generated/calibration-schema.json";
import { asFailure, Failure } from "../../../engine/failure";
import { withValue } from "../../../engine/scenario";
import type { DataFile, Json, JsonObject } from "../../../engine/types";
import { MOST_DATA_BYTES, MOST_SET_BYTES } from "../../../sharing/files";

export const ESTIMATORS = new Map(
  schema.oneOf.map((each) => [each.properties?.estimator?.enum?.[0] ?? "", each]),
);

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

/** A file takes the place of an earlier one with its name. */
export async function addFiles(chosen: File[]): Promise<void> {
  const outcomes = await Promise.allSettled(chosen.map(contentOf));
  const added = outcomes.flatMap((each) => (each.status === "fulfilled" ? [each.value] : []));
  refusals.value = outcomes.flatMap((each) =>
    each.status === "rejected" ? [asFailure(each.reason)] : [],
  );
  if (added.length > 0)
    files.value = [
      ...new Map([...files.value, ...added].map((file) => [file.name, file])).values(),
    ];
}
