import { signal } from "@preact/signals";
import { useEffect, useMemo } from "preact/hooks";
import { asFailure, type Failure } from "./failure";
import type { JobOptions } from "./pool";

/** Many jobs in the worker pool, with results as they come, progress and cancel. */
export class Batch<Value> {
  /** In the order of the jobs, with gaps for those not yet done. */
  readonly results = signal<(Value | undefined)[]>([]);
  readonly running = signal(false);
  readonly progress = signal(0);
  readonly failure = signal<Failure | undefined>(undefined);
  private controller = new AbortController();

  async start(jobs: ((options: JobOptions) => Promise<Value>)[]): Promise<void> {
    this.clear();
    this.controller = new AbortController();
    const { signal } = this.controller;
    const shares = jobs.map(() => 0);
    const report = (index: number, done: number): void => {
      shares[index] = Math.max(shares[index] ?? 0, done);
      this.progress.value = shares.reduce((sum, share) => sum + share, 0) / jobs.length;
    };
    this.results.value = jobs.map(() => undefined);
    this.running.value = true;
    try {
      await Promise.all(
        jobs.map(async (job, index) => {
          const value = await job({ signal, onProgress: (done) => report(index, done) });
          signal.throwIfAborted();
          this.results.value = this.results.peek().with(index, value);
          report(index, 1);
        }),
      );
    } catch (error) {
      if (!signal.aborted) this.failure.value = asFailure(error);
    }
    if (!signal.aborted) this.cancel();
  }

  /** Keeps the results so far. */
  cancel(): void {
    this.controller.abort();
    this.running.value = false;
  }

  clear(): void {
    this.cancel();
    this.results.value = [];
    this.progress.value = 0;
    this.failure.value = undefined;
  }
}

export function useBatch<Value>(): Batch<Value> {
  const batch = useMemo(() => new Batch<Value>(), []);
  useEffect(() => () => batch.cancel(), [batch]);
  return batch;
}
