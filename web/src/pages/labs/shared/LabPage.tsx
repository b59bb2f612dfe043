import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { route } from "../../../app/route";
import { asFailure, Failure } from "../../../engine/failure";
import type { LiveRun } from "../../../engine/live-run";
import { resolve, run, withEstimates } from "../../../engine/pool";
import { sameJson, withValue } from "../../../engine/scenario";
import type { Json, JsonObject, Problem, Result } from "../../../engine/types";
import { explain } from "../../../i18n";
import { downloadScenario, readText } from "../../../sharing/files";
import { decodeLink } from "../../../sharing/link";
import { FileButton } from "../../../ui/fields";
import { formGeneration } from "../../../ui/form-state";
import { Notice } from "../../../ui/Notice";
import { isStale, RunNotices, RunStatus, useLiveRun } from "../../../ui/RunStatus";
import { ShareButton } from "../../../ui/ShareButton";
import { useScrolledPast } from "../../../ui/scrolled-past";
import { WhenSeen } from "../../../ui/WhenSeen";
import { say, words } from "../words";
import { explainInLab } from "../words/warnings";
import { keepInAddress } from "./address";
import { FORMATS } from "./charts";
import type { Lab } from "./description";
import { Exercises } from "./Exercises";
import { type Figure, Headlines } from "./Headlines";
import { Experiments, Introduction } from "./Introduction";
import { LabForm } from "./LabForm";
import { LabResults } from "./LabResults";
import { Methods } from "./Methods";
import { Model } from "./Model";
import { Reproduction } from "./Reproduction";
import { scenarioOf, settingNamed } from "./settings";

/** A link's scenario needs the core's check first, and follows later. */
function scenarioInAddress(lab: Lab): JsonObject {
  const { query } = route.peek();
  if (query.has("preset")) return { model: lab.model, preset: query.get("preset") };
  return scenarioOf(lab, settingNamed(lab, query.get("try")));
}

/** The result of the opening setting, unless the page shows just that. */
function useOpening(lab: Lab, live: LiveRun, isOpening: boolean): Result | undefined {
  const [kept, keep] = useState<Result | undefined>(undefined);
  const isDone = live.stage.value === "done";
  useEffect(() => {
    if (kept || !isDone) return;
    if (isOpening) return keep(live.result.peek());
    const leaving = new AbortController();
    run(scenarioOf(lab), { signal: leaving.signal }).then(keep, () => {});
    return () => leaving.abort();
  }, [lab, live, kept, isDone, isOpening]);
  return isOpening ? undefined : kept;
}

/** On a phone the sliders lie below the main figures, so two of those stay in view. */
function FiguresInView(props: { figures: Figure[]; result?: Result; stale: string }): VNode {
  return (
    <div class={`figures-in-view ${props.stale}`} aria-hidden="true">
      {props.figures.slice(0, 2).map(({ name, label, format }) => {
        const estimate = props.result?.summary[name];
        return (
          <p key={name}>
            <strong>{estimate ? format(estimate.value) : "…"}</strong>
            {label}
          </p>
        );
      })}
    </div>
  );
}

/** Warnings that the page shows elsewhere, or that concern under one year in 10,000. */
function asides(result: Result | undefined): string[] {
  const isRare = (["", "benchmark_"] as const).every(
    (fund) => (result?.summary[`${fund}beyond_repair_probability`]?.value ?? 0) < 1e-4,
  );
  return ["no_ultimate_forward_rate", ...(isRare ? ["cannot_be_restored"] : [])];
}

/** The one page that every lab is. */
export function LabPage({ lab }: { lab: Lab }): VNode {
  const scenario = useSignal(scenarioInAddress(lab));
  const openProblem = useSignal<Problem | undefined>(undefined);
  const live = useLiveRun((run) => run.update(scenario.value), lab.inParts);

  function replace(next: JsonObject): void {
    formGeneration.value += 1;
    openProblem.value = undefined;
    if (!sameJson(next, scenario.peek())) scenario.value = next;
  }

  function setField(path: string, value: Json | undefined): void {
    if (path === "preset") replace({ model: lab.model, preset: value });
    else if (path === "market.preset") replace({ ...scenario.value, market: { preset: value } });
    else scenario.value = withValue(scenario.value, path, value);
    keepInAddress(scenario.value);
  }

  async function open(text: () => string | Promise<string>): Promise<void> {
    try {
      const given = await text();
      const opened = /"block"\s*:/.test(given)
        ? await withEstimates(scenario.value, given)
        : await resolve(given);
      if (opened.model !== lab.model) {
        throw new Failure(
          "other_model",
          words(
            `It is for the model "${opened.model}"; open it in that lab.`,
            `Het hoort bij het model "${opened.model}"; open het in dat lab.`,
          ),
        );
      }
      replace(withValue(opened, "solver.quality", undefined));
    } catch (error) {
      openProblem.value = asFailure(error);
    }
  }

  async function openFile(file: File): Promise<void> {
    await open(() => readText(file));
    if (!openProblem.value) keepInAddress(scenario.value);
  }

  useEffect(() => {
    const link = route.value.query.get("s");
    if (link === null) replace(scenarioInAddress(lab));
    else void open(() => JSON.stringify(decodeLink(link).scenario));
  }, [route.value]);

  const result = live.result.value;
  const opening = useOpening(lab, live, sameJson(scenario.value, scenarioOf(lab)));
  const stale = isStale(live) ? "stale" : "";
  const figures = lab.headlines.map(({ name, label, format }) => ({
    name,
    label: say(label),
    format: FORMATS[format],
  }));
  // These parts stay as they are while only the input changes.
  const introduction = useMemo(() => <Introduction lesson={lab} />, [lab]);
  const exercises = useMemo(() => <Exercises lesson={lab} />, [lab]);
  const reproduction = useMemo(() => <Reproduction lesson={lab} />, [lab]);
  const results = useMemo(
    () => result && <LabResults lab={lab} result={result} opening={opening} />,
    [lab, result, opening],
  );
  const answer = useRef<HTMLElement>(null);
  const isPastAnswer = useScrolledPast(answer);
  const compared = lab.headlines.filter(({ name }) => lab.methodFigures?.includes(name));
  return (
    <>
      {introduction}
      <Experiments lesson={lab} scenario={scenario.value} />
      {openProblem.value && (
        <Notice tone="error">
          {words("That scenario cannot be opened.", "Dat scenario kan niet worden geopend.")}{" "}
          {explain(openProblem.value)}
        </Notice>
      )}
      {isPastAnswer && <FiguresInView figures={figures} result={result} stale={stale} />}
      <div class="lab">
        <div class="stack answer-area">
          {(result || !stale) && (
            <section
              ref={answer}
              class={`answer ${stale}`}
              aria-label={words("Main figures", "Hoofdcijfers")}
            >
              <Headlines figures={figures} result={result} opening={opening} />
              <RunStatus live={live} />
            </section>
          )}
          <RunNotices live={live} hide={asides(result)} explainWarning={explainInLab} />
        </div>
        <div class="stack input-area">
          <LabForm lab={lab} scenario={scenario.value} onChange={setField} />
          <div class="actions">
            <ShareButton page={`labs/${lab.model}`} shared={{ scenario: scenario.value }} />
            <button type="button" onClick={() => downloadScenario(lab.model, scenario.value)}>
              {words("Save scenario", "Scenario opslaan")}
            </button>
            <FileButton
              label={words("Open scenario", "Scenario openen")}
              accept=".json"
              onFile={openFile}
            />
          </div>
        </div>
        <div class="stack outlook-area">
          {result && (
            <div class={`stack outlook ${stale}`}>
              {results}
              {lab.Extra && (
                <WhenSeen live={live}>
                  <lab.Extra scenario={scenario.value} result={result} setField={setField} />
                </WhenSeen>
              )}
            </div>
          )}
          <WhenSeen live={live}>
            <Model lesson={lab} scenario={scenario.value} />
          </WhenSeen>
          {exercises}
          {reproduction}
          {compared.length > 0 && <Methods scenario={scenario.value} figures={compared} />}
        </div>
      </div>
    </>
  );
}
