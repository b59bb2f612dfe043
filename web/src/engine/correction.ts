// A preview errs mostly by the luck of its few paths, and a nearby input has much the same luck.
// So the last check tells about how far the next preview is off.
import { entriesOf } from "./entries";
import { isObject, objectAt } from "./scenario";
import type { Json, Result } from "./types";

/** The preview and the checked result of one input. */
export interface Check {
  preview: Result;
  checked: Result;
}

/** Whether two scenarios differ only in sizes, and so meet the same shocks. */
function isNearby(one: Json | undefined, other: Json | undefined, name = ""): boolean {
  if (typeof one === "number" && typeof other === "number" && name !== "seed") return true;
  if (Array.isArray(one) && Array.isArray(other))
    return one.length === other.length && one.every((each, i) => isNearby(each, other[i]));
  if (!isObject(one) || !isObject(other)) return one === other;
  return Object.keys({ ...one, ...other }).every((key) => isNearby(one[key], other[key], key));
}

/** A figure that shrinks takes its error down with it, so one that cannot be negative never is. */
function moved(now: number, before: number | undefined, checked: number | undefined): number {
  if (!before || checked === undefined) return now;
  return now + (checked - before) * Math.min(Math.abs(now / before), 1);
}

function mapped<Name extends string, Value>(
  all: Partial<Record<Name, Value>>,
  change: (value: Value, name: Name) => Value,
): Partial<Record<Name, Value>> {
  const result = { ...all };
  for (const [name, each] of entriesOf(all)) result[name] = change(each, name);
  return result;
}

export function corrected(preview: Result, last: Check | undefined): Result {
  if (!last || !isNearby(objectAt(preview, "scenario"), objectAt(last.preview, "scenario")))
    return preview;
  const [before, checked] = [last.preview, last.checked];
  return {
    ...preview,
    summary: mapped(preview.summary, (figure, name) => ({
      ...figure,
      value: moved(figure.value, before.summary[name]?.value, checked.summary[name]?.value),
    })),
    series: mapped(preview.series, (series, name) => ({
      ...series,
      mean: series.mean.map((now, i) =>
        moved(now, before.series[name]?.mean[i], checked.series[name]?.mean[i]),
      ),
    })),
  };
}
