import { batch, computed, signal } from "@preact/signals";
import { exampleUrl } from "./assets";
import { type Check, corrected } from "./correction";
import { asFailure, FAILED_CHECK, type Failure } from "./failure";
import { joinResults, runInParts, runTogether, runVariants } from "./parts";
import { run } from "./pool";
import { atQuality, sameJson, textAt } from "./scenario";
import type { JsonObject, Result, Scenarios } from "./types";

export type Stage = "solving" | "preview" | "refining" | "done" | "failed";

/** How many workers can share a run, each with some of the scenario's variants. */
export interface Variants {
  preview: number;
  checked: number;
}

/** Each set of fields is added to the scenario, and runs on a worker of its own. */
export interface Additions {
  /** For the preview, and for the quick run that stands in where there is none. */
  quick?: JsonObject;
  /** Follows each preview with that quick run, for a page whose full runs only add to it. */
  confirms?: boolean;
  /** Corrects each preview by the last checked result, where its figures are a sample's. */
  corrects?: boolean;
  /** A checked run of just what is in view. The full runs then follow as if out of view. */
  inView?: JsonObject;
  full?: JsonObject[];
  /** For what is out of view. These follow once the rest is final. */
  later?: JsonObject[];
  variants?: Variants;
  scenarios?: Scenarios;
}

interface Request {
  preview: JsonObject;
  quick: JsonObject;
  confirms: boolean;
  corrects: boolean;
  /** What the preview gave, before any correction. */
  previewed?: Result;
  /** Its series, if they were corrected. They are then smoother than those of some of the runs. */
  correctedSeries?: Result["series"];
  inView?: JsonObject;
  full: [JsonObject, ...JsonObject[]];
  later: JsonObject[];
  variants: Variants;
  scenarios?: Scenarios;
}

/**
 * While changes follow each other, refining waits for a pause of a few first answers, within
 * these limits. A start in vain holds up the next of those, and on a slow device for longer.
 */
const PAUSE = { leastMs: 200, mostMs: 600, quickRuns: 6 };

function pauseAfter(quickMs: number): Promise<void> {
  const length = Math.min(Math.max(PAUSE.quickRuns * quickMs, PAUSE.leastMs), PAUSE.mostMs);
  return new Promise((resume) => setTimeout(resume, length));
}

/** A lone change waits only until its first answer is painted, which needs the cores too. */
function painted(): Promise<void> {
  return new Promise((resume) => {
    requestAnimationFrame(() => setTimeout(resume, 1));
    // A hidden page paints nothing.
    setTimeout(resume, PAUSE.leastMs);
  });
}

/** Undefined where the core withholds it. The page marks a preview in its own way. */
async function previewOf({ preview, variants, scenarios }: Request): Promise<Result | undefined> {
  const result = await runVariants(preview, variants.preview, { urgent: true, scenarios });
  if (result.warnings.some(({ code }) => code === "preview_withheld")) return undefined;
  return { ...result, warnings: result.warnings.filter(({ code }) => code !== "preview") };
}

export function isPreview(result: Result | undefined): boolean {
  return textAt(result?.scenario, "solver.quality") === "preview";
}

/** Keeps a result up to date with changing input: a preview first, and then the checked one. */
export class LiveRun {
  /** The last good result, which stays through errors, but not through a failed check. */
  readonly result = signal<Result | undefined>(undefined);
  /** The last of those that was no preview, and not just of what is in view. */
  readonly checked = signal<Result | undefined>(undefined);
  readonly failure = signal<Failure | undefined>(undefined);
  readonly stage = signal<Stage>("solving");
  readonly progress = signal(0);
  /** Whether the later runs are in too. */
  readonly isWhole = signal(false);
  readonly hasFailed = computed(() => this.stage.value === "failed");
  readonly isBusy = computed(() => !["done", "failed"].includes(this.stage.value));

  private latest: Request | undefined;
  private lastCheck: Check | undefined;
  private solving = false;
  private isLoneChange = true;
  private isExample = false;
  private isOfOtherInput = false;
  private quickStart = 0;
  private refinement = new AbortController();

  /** With `inParts`, the full run is split over the workers and shown as it comes. */
  constructor(private readonly inParts = false) {}

  update(scenario: JsonObject, additions: Additions = {}): void {
    const {
      quick,
      confirms = false,
      corrects = false,
      inView,
      full = [],
      later = [],
      variants = { preview: 1, checked: 1 },
      scenarios,
    } = additions;
    const withFields = (fields?: JsonObject): JsonObject => ({ ...scenario, ...fields });
    const [first = scenario, ...others] = full.map(withFields);
    // The worker may be long in coming, and until then the example would pass for the new answer.
    if (this.isExample) this.show(undefined);
    this.latest = {
      preview: atQuality("preview", withFields(quick)),
      quick: atQuality("quick", withFields(quick)),
      confirms,
      corrects,
      inView: inView && withFields(inView),
      later: later.map(withFields),
      full: [first, ...others],
      variants,
      scenarios,
    };
    this.retry();
  }

  /** Shows the example's answer for a month, if that is the input and the worker's is not in yet. */
  async showExample(month: string): Promise<void> {
    const address = exampleUrl(month);
    if (!address) return;
    try {
      const { scenario, result } = await (await fetch(address)).json();
      const isAwaited = !this.result.peek() && this.stage.peek() === "solving";
      if (!isAwaited || !sameJson(scenario, this.latest?.quick)) return;
      this.isExample = true;
      this.show(result);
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

  private show(result: Result | undefined, stage = this.stage.peek(), isPart = false): void {
    batch(() => {
      this.result.value = result;
      if (!isPart && !isPreview(result)) this.checked.value = result;
      if (result) this.failure.value = undefined;
      this.stage.value = stage;
    });
  }

  private async firstAnswer(request: Request): Promise<Result> {
    // A page that confirms has nothing to gain from a preview on a worker that is still cold.
    const isCold = request.confirms && (this.isExample || !this.result.peek());
    const preview = isCold ? undefined : await previewOf(request);
    if (!preview) return run(request.quick, { urgent: true, scenarios: request.scenarios });
    request.previewed = preview;
    const shown = request.corrects ? corrected(preview, this.lastCheck) : preview;
    if (shown !== preview) request.correctedSeries = shown.series;
    return shown;
  }

  /** One first answer runs at a time, so results arrive in order and the last input wins. */
  private async solveLatest(): Promise<void> {
    this.solving = true;
    let solved: typeof this.latest;
    while (this.latest && this.latest !== solved) {
      solved = this.latest;
      this.quickStart = performance.now();
      try {
        const result = await this.firstAnswer(solved);
        this.isExample = false;
        if (this.latest === solved) this.isOfOtherInput = false;
        const stage = isPreview(result) ? "preview" : "refining";
        this.show(result, this.latest === solved ? stage : "solving");
        if (this.latest === solved) void this.refine(solved);
      } catch (error) {
        if (this.latest !== solved) continue;
        this.fail(error);
        // The full run has finer grids, and may pass where the quick one did not.
        if (asFailure(error).code !== FAILED_CHECK) continue;
        this.stage.value = "refining";
        void this.refine(solved);
      }
    }
    this.solving = false;
  }

  private async refine(request: Request): Promise<void> {
    const { quick, confirms, inView, full, later, variants, scenarios } = request;
    this.refinement = new AbortController();
    const { signal } = this.refinement;
    this.progress.value = 0;
    await (this.isLoneChange ? painted() : pauseAfter(performance.now() - this.quickStart));
    try {
      const onProgress = (done: number): void => {
        this.progress.value = done;
      };
      const finish = (checked: Result, isPart = false): void => {
        this.lastCheck = request.previewed && { preview: request.previewed, checked };
        this.show(checked, "done", isPart);
      };
      if (inView) {
        finish(
          await runVariants(inView, variants.checked, { signal, onProgress, scenarios }),
          true,
        );
        await pauseAfter(0);
      }
      const confirming =
        confirms && isPreview(this.result.peek())
          ? run(quick, { signal, urgent: true, scenarios }).then((checked) => {
              if (this.stage.peek() === "preview") this.show(checked, "refining");
            })
          : undefined;
      const [result] = await Promise.all([
        this.inParts
          ? runInParts(full[0], { signal, onProgress }, (partial) => {
              const series = request.correctedSeries ?? partial.series;
              if (!signal.aborted)
                this.show({ ...partial, series }, "refining", series !== partial.series);
            })
          : runTogether(full, { signal, onProgress, scenarios }, variants.checked),
        confirming,
      ]);
      if (signal.aborted) return;
      finish(result);
      const [next, ...others] = later;
      if (next) {
        await pauseAfter(0);
        const added = await (this.inParts
          ? runInParts(next, { signal })
          : runTogether([next, ...others], { signal, scenarios }));
        signal.throwIfAborted();
        this.show(joinResults(result, [added]));
      }
      this.isWhole.value = true;
    } catch (error) {
      if (!signal.aborted) this.fail(error);
    }
  }

  private fail(error: unknown): void {
    batch(() => {
      const failure = asFailure(error);
      const isVoid = failure.code === FAILED_CHECK || this.isOfOtherInput;
      this.show(isVoid ? undefined : this.checked.peek(), "failed");
      this.failure.value = failure;
    });
  }
}
