import { batch, computed, signal } from "@preact/signals";
import { exampleUrl } from "./assets";
import { asFailure, FAILED_CHECK, type Failure } from "./failure";
import { joinResults, runInParts, runTogether } from "./parts";
import { run } from "./pool";
import { atQuickQuality, sameJson } from "./scenario";
import type { JsonObject, Result, Scenarios } from "./types";

export type Stage = "solving" | "refining" | "done" | "failed";

/** Each set of fields is added to the scenario, and runs on a worker of its own. */
export interface Additions {
  quick?: JsonObject;
  full?: JsonObject[];
  /** For what is out of view. These follow once the rest is final. */
  later?: JsonObject[];
  scenarios?: Scenarios;
}

interface Request {
  quick: JsonObject;
  full: [JsonObject, ...JsonObject[]];
  later: JsonObject[];
  scenarios?: Scenarios;
}

/**
 * While changes follow each other, refining waits for a pause of a few quick runs, within these
 * limits. A start in vain holds up the next quick run, and on a slow device for longer.
 */
const PAUSE = { leastMs: 200, mostMs: 600, quickRuns: 6 };

function pauseAfter(quickMs: number): Promise<void> {
  const length = Math.min(Math.max(PAUSE.quickRuns * quickMs, PAUSE.leastMs), PAUSE.mostMs);
  return new Promise((resume) => setTimeout(resume, length));
}

/** A lone change waits only until its quick result is painted, which needs the cores too. */
function painted(): Promise<void> {
  return new Promise((resume) => {
    requestAnimationFrame(() => setTimeout(resume, 1));
    // A hidden page paints nothing.
    setTimeout(resume, PAUSE.leastMs);
  });
}

/** Keeps a result up to date with changing input: a quick solve first, and then the full one. */
export class LiveRun {
  /** The last good result, which stays through errors, but not through a failed check. */
  readonly result = signal<Result | undefined>(undefined);
  readonly failure = signal<Failure | undefined>(undefined);
  readonly stage = signal<Stage>("solving");
  readonly progress = signal(0);
  /** Whether the later runs are in too. */
  readonly isWhole = signal(false);
  readonly isBusy = computed(() => ["solving", "refining"].includes(this.stage.value));

  private latest: Request | undefined;
  private solving = false;
  private isLoneChange = true;
  private isPreview = false;
  private isOfOtherInput = false;
  private quickStart = 0;
  private refinement = new AbortController();

  /** With `inParts`, the full run is split over the workers and shown as it comes. */
  constructor(private readonly inParts = false) {}

  update(scenario: JsonObject, { quick, full = [], later = [], scenarios }: Additions = {}): void {
    const withFields = (fields?: JsonObject): JsonObject => ({ ...scenario, ...fields });
    const [first = scenario, ...others] = full.map(withFields);
    // The worker may be long in coming, and until then a preview would pass for the new answer.
    if (this.isPreview) this.result.value = undefined;
    this.latest = {
      quick: atQuickQuality(withFields(quick)),
      later: later.map(withFields),
      full: [first, ...others],
      scenarios,
    };
    this.retry();
  }

  /** Shows the example's answer for a month, if that is the input and the worker's is not in yet. */
  async preview(month: string): Promise<void> {
    const address = exampleUrl(month);
    if (!address) return;
    try {
      const { scenario, result } = await (await fetch(address)).json();
      const isAwaited = !this.result.peek() && this.stage.peek() === "solving";
      if (!isAwaited || !sameJson(scenario, this.latest?.quick)) return;
      this.isPreview = true;
      this.result.value = result;
    } catch {
      // The worker's answer is on its way.
    }
  }

  /** The input is no edit of the last one, so the last result may not stay through an error. */
  startAfresh(): void {
    this.isOfOtherInput = true;
  }

  retry(): void {
    this.refinement.abort();
    this.isWhole.value = false;
    this.isLoneChange = this.stage.peek() === "done" || !this.result.peek();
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
      this.quickStart = performance.now();
      try {
        const result = await run(solved.quick, { urgent: true, scenarios: solved.scenarios });
        this.isPreview = false;
        if (this.latest === solved) this.isOfOtherInput = false;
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

  private async refine({ full, later, scenarios }: Request): Promise<void> {
    this.refinement = new AbortController();
    const { signal } = this.refinement;
    this.progress.value = 0;
    this.stage.value = "refining";
    await (this.isLoneChange ? painted() : pauseAfter(performance.now() - this.quickStart));
    try {
      const onProgress = (done: number): void => {
        this.progress.value = done;
      };
      const result = this.inParts
        ? await runInParts(full[0], { signal, onProgress }, (partial) => {
            if (!signal.aborted) this.result.value = partial;
          })
        : await runTogether(full, { signal, onProgress, scenarios });
      if (signal.aborted) return;
      batch(() => {
        this.result.value = result;
        this.failure.value = undefined;
        this.stage.value = "done";
      });
      const [next, ...others] = later;
      if (next) {
        await pauseAfter(0);
        const added = await runTogether([next, ...others], { signal, scenarios });
        signal.throwIfAborted();
        this.result.value = joinResults(result, [added]);
      }
      this.isWhole.value = true;
    } catch (error) {
      if (!signal.aborted) this.fail(error);
    }
  }

  private fail(error: unknown): void {
    batch(() => {
      this.failure.value = asFailure(error);
      if (this.failure.value.code === FAILED_CHECK || this.isOfOtherInput)
        this.result.value = undefined;
      this.stage.value = "failed";
    });
  }
}
