import { useEffect, useRef } from "preact/hooks";
import { useBatch } from "../../../engine/batch";
import type { LiveRun } from "../../../engine/live-run";
import { run } from "../../../engine/pool";
import type { JsonObject, Result } from "../../../engine/types";

/** While a slider moves, its previews have the workers to themselves. */
const PAUSE_MS = 250;

export interface Sweep {
  /** By job. Those of the earlier jobs stay until the first new one is in. */
  results: (Result | undefined)[];
  isFilling: boolean;
  /** Whether the results are still those of the earlier jobs. */
  isOld: boolean;
}

/** Runs the jobs of a curve or a grid, which fills in as the workers finish them. */
export function useSweep(jobs: JsonObject[], live: LiveRun): Sweep {
  const batch = useBatch<Result>();
  const key = JSON.stringify(jobs);
  const started = useRef("");
  const earlier = useRef<Sweep["results"]>([]);
  const isRefused = live.hasFailed.value;
  useEffect(() => {
    batch.cancel();
    if (isRefused) return;
    const all: JsonObject[] = JSON.parse(key);
    const timer = setTimeout(() => {
      started.current = key;
      void batch.start(all.map((job) => (options) => run(job, options)));
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [batch, key, isRefused]);
  const results = batch.results.value;
  const isCurrent = started.current === key;
  if (results.some(Boolean) || batch.failure.value) earlier.current = results;
  return {
    results: earlier.current,
    isFilling: !isRefused && (!isCurrent || batch.running.value),
    isOld: !isCurrent || earlier.current !== results,
  };
}
