import { batch, signal } from "@preact/signals";
import { asFailure, FAILED_CHECK, type Failure } from "./failure";
import { runInParts } from "./parts";
import { run } from "./pool";
import { withValue } from "./scenario";
import type { JsonObject, Result, Scenarios } from "./types";

export type Stage = "solving" | "refining" | "done" | "failed";

interface Request {
  quick: JsonObject;
  full: JsonObject;
  scenarios?: Scenarios;
}

/** Refining waits for a pause, so that a dragged slider does not end a worker at every step. */
const PAUSE_MS = 200;

function atQuickQuality(scenario: JsonObject): JsonObject {
  const quick = withValue(scenario, "solver.quality", "quick");
  return ["solver.paths", "solver.savings_points", "solver.state_degree"].reduce(
    (lighter, path) => withValue(lighter, path, undefined),
    quick,
  );
}

/** Keeps a result up to date with changing input: a quick solve first, and then the full one. */
export class LiveRun {
  /** The last good result, which stays through errors, but not through a failed check. */
  readonly result = signal<Result | undefined>(undefined);
  readonly failure = signal<Failure | undefined>(undefined);
  readonly stage = signal<Stage>("solving");
  readonly progress = signal(0);

  private latest: Request | undefined;
  private solving = false;
  private refinement = new AbortController();

  /** With `inParts`, the full run is split over the workers and shown as it comes. */
  constructor(private readonly inParts = false) {}

  /** `refinements` are fields that only the full run gets. */
  update(scenario: JsonObject, refinements: JsonObject = {}, scenarios?: Scenarios): void {
    this.latest = {
      quick: atQuickQuality(scenario),
      full: { ...scenario, ...refinements },
      scenarios,
    };
    this.retry();
  }

  retry(): void {
    this.refinement.abort();
    this.stage.value = "solving";
    if (!this.solving) void this.solveLatest();
  }

  stop(): void {
    this.latest = undefined;
    this.refinement.abort();
  }

  /** One quick solve runs at a time, so results arrive in order and the last input wins. */
  private async solveLatest(): Promise<void> {
    this.solving = true;
    let solved: typeof this.latest;
    while (this.latest && this.latest !== solved) {
      solved = this.latest;
      try {
        const result = await run(solved.quick, { urgent: true, scenarios: solved.scenarios });
        batch(() => {
          this.result.value = result;
          this.failure.value = undefined;
        });
        if (this.latest === solved) void this.refine(solved);
      } catch (error) {
        if (this.latest !== solved) continue;
        this.fail(error);
        // The full run has finer grids, and may pass where the quick one did not.
        if (asFailure(error).code === FAILED_CHECK) void this.refine(solved);
      }
    }
    this.solving = false;
  }

  private async refine({ full: scenario, scenarios }: Request): Promise<void> {
    this.refinement = new AbortController();
    const { signal } = this.refinement;
    this.progress.value = 0;
    this.stage.value = "refining";
    await new Promise((resume) => setTimeout(resume, PAUSE_MS));
    try {
      const onProgress = (done: number): void => {
        this.progress.value = done;
      };
      const result = this.inParts
        ? await runInParts(scenario, { signal, onProgress }, (partial) => {
            if (!signal.aborted) this.result.value = partial;
          })
        : await run(scenario, { signal, onProgress, scenarios });
      if (signal.aborted) return;
      batch(() => {
        this.result.value = result;
        this.failure.value = undefined;
        this.stage.value = "done";
      });
    } catch (error) {
      if (!signal.aborted) this.fail(error);
    }
  }

  private fail(error: unknown): void {
    batch(() => {
      this.failure.value = asFailure(error);
      if (this.failure.value.code === FAILED_CHECK) this.result.value = undefined;
      this.stage.value = "failed";
    });
  }
}
