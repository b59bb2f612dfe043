import { useEffect, useState } from "preact/hooks";
import type { Additions, LiveRun } from "../../../engine/live-run";
import { run } from "../../../engine/pool";
import type { JsonObject, Result } from "../../../engine/types";
import type { Lab } from "./description";
import { layOver } from "./schema";
import { openingOf } from "./settings";

export const MAIN = "main";
export const STAGED_FIGURES = 2;

/**
 * A preview is of the chart beside the sliders, and so is the first checked run while nothing else
 * is in view. Further analyses wait for the full run.
 */
export function runsOf(
  lab: Lab,
  scenario: JsonObject,
  enlarged: string | null,
  seesMore: boolean,
): Additions {
  const { full = [{}], later = [] } = lab.runs ?? {};
  const outputs = [
    ...lab.previewed,
    ...lab.headlines.slice(0, STAGED_FIGURES).map(({ name }) => name),
  ];
  const isMain = enlarged === null || enlarged === MAIN;
  const over = (fields: JsonObject): JsonObject => layOver(scenario, fields);
  const ofStage = { ...over({ solver: { outputs } }), analysis: undefined };
  return {
    quick: isMain ? ofStage : over(lab.whenEnlarged ?? {}),
    corrects: isMain && lab.isSampled,
    inView: isMain && !seesMore && !lab.inParts ? ofStage : undefined,
    // An enlarged chart may be of a later run's.
    full: (isMain || lab.inParts ? full : [...full, ...later]).map(over),
    later: (isMain || lab.inParts ? later : []).map(over),
    variants: lab.variants?.(scenario),
  };
}

/** The result of the opening setting, unless the page shows just that. */
export function useOpening(lab: Lab, live: LiveRun, isOpening: boolean): Result | undefined {
  const [kept, keep] = useState<Result | undefined>(undefined);
  const isWhole = live.isWhole.value;
  useEffect(() => {
    if (kept || !isWhole) return;
    if (isOpening) return keep(live.result.peek());
    const leaving = new AbortController();
    run(layOver(openingOf(lab), lab.whenEnlarged ?? {}), { signal: leaving.signal }).then(
      keep,
      () => {},
    );
    return () => leaving.abort();
  }, [lab, live, kept, isWhole, isOpening]);
  return isOpening ? undefined : kept;
}
