// A lab's address holds its whole view, so that reload, Back and a link keep it.
import { signal } from "@preact/signals";
import { route, setParameters } from "../../../app/route";
import { asFailure, Failure } from "../../../engine/failure";
import { resolve, withEstimates } from "../../../engine/pool";
import { objectAt, sameJson, valueAt, withValue } from "../../../engine/scenario";
import type { Json, JsonObject, Problem } from "../../../engine/types";
import { decodeLink, encodeLink } from "../../../sharing/link";
import { formGeneration } from "../../../ui/form-state";
import type { Lesson } from "./lesson";
import { changedPaths, openingOf, scenarioOf, settingNamed, withField } from "./settings";

/** Safari refuses more than 100 changes of address in 30 seconds. */
const PAUSE_MS = 350;

/** An own scenario, a named setting, a preset, and the blocks of estimates. */
const OF_SETTING = ["s", "try", "preset", "estimate"] as const;
type Parameters = Partial<Record<(typeof OF_SETTING)[number], string>>;

/** The chart that fills the screen, and the grid's tab. */
const OF_VIEW = ["chart", "tab"];

function inAddress(names: readonly string[]): Record<string, string> {
  const { query } = route.peek();
  return Object.fromEntries(
    names.flatMap((name) => (query.has(name) ? [[name, query.get(name) ?? ""]] : [])),
  );
}

export interface Estimate {
  /** As in a result of Calibrate. */
  block: JsonObject;
  /** The lab's opening scenario with it. */
  opening: JsonObject;
}

/** A lab's scenario and its estimate, in step with the address. */
export class LabSetting {
  readonly scenario;
  readonly estimate = signal<Estimate | undefined>(undefined);
  /** Why a link or a file could not be opened. */
  readonly problem = signal<Problem | undefined>(undefined);
  private shown: string | undefined;
  private pending: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly lesson: Lesson) {
    this.scenario = signal(this.named(inAddress(OF_SETTING)));
  }

  /** Does nothing if only the view, the language or the theme has changed. */
  async followAddress(): Promise<void> {
    const parameters: Parameters = inAddress(OF_SETTING);
    const key = JSON.stringify(parameters);
    if (key === this.shown) return;
    this.shown = key;
    this.stop();
    await this.attempt(async () => {
      const block = parameters.estimate && decodeLink(parameters.estimate).scenario;
      const estimate = block ? await this.estimateOf(block) : undefined;
      const own =
        parameters.s && (await this.checked(JSON.stringify(decodeLink(parameters.s).scenario)));
      if (key !== this.shown) return;
      this.estimate.value = estimate;
      this.replace(own || this.named(parameters));
    });
  }

  /** To an experiment or an exercise, or else to the opening setting. An estimate stays. */
  goTo(id?: string): void {
    this.replace(this.named({ try: id }));
    this.write("pushState");
  }

  setField(path: string, value: Json | undefined): void {
    const next = withField(this.lesson, this.scenario.peek(), path, value);
    if (path.endsWith("preset")) this.replace(next);
    else this.scenario.value = next;
    this.stop();
    // The first change to a named setting is a step in the history, and later ones replace it.
    const how = route.peek().query.has("s") ? "replaceState" : "pushState";
    this.pending = setTimeout(() => this.write(how), PAUSE_MS);
  }

  /** A scenario, or a result of Calibrate. */
  open(text: () => Promise<string>): Promise<void> {
    return this.attempt(async () => {
      const given = await text();
      if (/"block"\s*:/.test(given)) {
        const next = await withEstimates(this.scenario.peek(), given);
        const block = { ...this.estimate.peek()?.block, ...objectAt(JSON.parse(given), "block") };
        this.estimate.value = await this.estimateOf(block);
        this.replace(next);
      } else {
        this.replace(await this.checked(given));
        this.estimate.value = undefined;
      }
      this.write("pushState");
    });
  }

  /** What the estimate set goes back, unless the visitor has changed it since. */
  removeEstimate(): void {
    const opening = openingOf(this.lesson);
    const estimated = this.estimate.peek()?.opening ?? opening;
    const id = this.id();
    let own = this.scenario.peek();
    for (const path of changedPaths(opening, estimated)) {
      const whole = path.startsWith("market.") ? "market" : path;
      if (sameJson(valueAt(own, path), valueAt(estimated, path)))
        own = withValue(own, whole, valueAt(opening, whole));
    }
    this.estimate.value = undefined;
    this.replace(id === undefined ? own : this.named({ try: id }));
    this.write("pushState");
  }

  /** That of the experiment or exercise that the scenario is, "" for the opening, or undefined. */
  id(): string | undefined {
    const { experiments, exercises } = this.lesson;
    const ids = [
      route.peek().query.get("try") ?? "",
      "",
      ...[...experiments, ...exercises].map(({ id }) => id),
    ];
    const own = this.scenario.value;
    return ids.find((id) => {
      const named = this.named({ try: id });
      return changedPaths(named, own).length === 0 && changedPaths(own, named).length === 0;
    });
  }

  /** Those of a link to this view. */
  parameters(): Record<string, string> {
    const id = this.id();
    const block = this.estimate.peek()?.block;
    return {
      ...(id === undefined
        ? { s: encodeLink({ scenario: this.scenario.peek() }) }
        : id && { try: id }),
      ...(block && { estimate: encodeLink({ scenario: block }) }),
      ...inAddress(OF_VIEW),
    };
  }

  stop(): void {
    clearTimeout(this.pending);
  }

  private write(how: "pushState" | "replaceState"): void {
    this.stop();
    const wanted = this.parameters();
    const own = Object.fromEntries(OF_SETTING.map((name) => [name, wanted[name]]));
    this.shown = JSON.stringify(own);
    setParameters(own, how);
  }

  private named({ preset, try: id }: Parameters): JsonObject {
    if (preset !== undefined) return { model: this.lesson.model, preset };
    return scenarioOf(
      this.lesson,
      settingNamed(this.lesson, id ?? null),
      this.estimate.value?.opening,
    );
  }

  private replace(next: JsonObject): void {
    formGeneration.value += 1;
    this.problem.value = undefined;
    if (!sameJson(next, this.scenario.peek())) this.scenario.value = next;
  }

  private async estimateOf(block: JsonObject): Promise<Estimate> {
    return {
      block,
      opening: await withEstimates(openingOf(this.lesson), JSON.stringify({ block })),
    };
  }

  /** The text's scenario as it was written, once the core has accepted it. */
  private async checked(text: string): Promise<JsonObject> {
    const { model } = await resolve(text);
    if (model !== this.lesson.model)
      throw new Failure("other_model", `It is for the model "${model}"; open it in that lab.`);
    const given = objectAt(JSON.parse(text.trim()), "");
    return withValue(withValue(given, "solver.quality", undefined), "solver.outputs", undefined);
  }

  private async attempt(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.problem.value = asFailure(error);
    }
  }
}
