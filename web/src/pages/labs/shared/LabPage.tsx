import { useSignal, useSignalEffect } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { dropParameter, route } from "../../../app/route";
import { asFailure, Failure } from "../../../engine/failure";
import { resolve, withEstimates } from "../../../engine/pool";
import { sameJson, withValue } from "../../../engine/scenario";
import type { Json, JsonObject, Problem } from "../../../engine/types";
import { explain } from "../../../i18n";
import { downloadScenario, readText } from "../../../sharing/files";
import { decodeLink } from "../../../sharing/link";
import { FileButton } from "../../../ui/fields";
import { formGeneration } from "../../../ui/form-state";
import { Notice } from "../../../ui/Notice";
import { isStale, RunNotices, RunStatus, useLiveRun } from "../../../ui/RunStatus";
import { ShareButton } from "../../../ui/ShareButton";
import type { Lab } from "./description";
import { LabForm } from "./LabForm";
import { Headlines, LabResults } from "./LabResults";
import { Methods } from "./Methods";
import { Reproduction } from "./Reproduction";
import { layOver } from "./schema";

function Introduction({ lab }: { lab: Lab }): VNode {
  return (
    <div class="lab-intro">
      <p class="hint">{lab.citation}</p>
      <h1>{lab.title}</h1>
      <p class="lead">{lab.question}</p>
      <p>{lab.answer.join(" ")}</p>
    </div>
  );
}

function Experiments(props: {
  lab: Lab;
  scenario: JsonObject;
  onPick(next: JsonObject): void;
}): VNode {
  const { lab } = props;
  const experiments = [
    { label: "The paper's benchmark", note: "", scenario: {} },
    ...lab.experiments,
  ].map((each) => ({
    ...each,
    scenario: layOver({ model: lab.model, ...lab.start }, each.scenario) as JsonObject,
  }));
  const current = experiments.find(({ scenario }) => sameJson(scenario, props.scenario));
  return (
    <section class="experiments" aria-label="Experiments">
      <div class="actions">
        {experiments.map((each) => (
          <button
            key={each.label}
            type="button"
            aria-pressed={each === current}
            onClick={() => props.onPick(each.scenario)}
          >
            {each.label}
          </button>
        ))}
      </div>
      <p role="status">{current?.note}</p>
    </section>
  );
}

/** The one page that every lab is. */
export function LabPage({ lab }: { lab: Lab }): VNode {
  const { query } = route.value;
  const scenario = useSignal<JsonObject>(
    query.has("preset")
      ? { model: lab.model, preset: query.get("preset") }
      : { model: lab.model, ...lab.start },
  );
  const openProblem = useSignal<Problem | undefined>(undefined);
  const live = useLiveRun(lab.inParts);
  useSignalEffect(() => live.update(scenario.value));

  function replace(next: JsonObject): void {
    formGeneration.value += 1;
    openProblem.value = undefined;
    scenario.value = next;
  }

  function setField(path: string, value: Json | undefined): void {
    if (path === "preset") replace({ model: lab.model, preset: value });
    else if (path === "market.preset") replace({ ...scenario.value, market: { preset: value } });
    else scenario.value = withValue(scenario.value, path, value);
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
          `It is for the model "${opened.model}"; open it in that lab.`,
        );
      }
      replace(withValue(opened, "solver.quality", undefined));
    } catch (error) {
      openProblem.value = asFailure(error);
    }
  }

  const link = query.get("s");
  useEffect(() => {
    if (link !== null) void open(() => JSON.stringify(decodeLink(link).scenario));
  }, [link]);

  const result = live.result.value;
  const stale = isStale(live) ? "stale" : "";
  return (
    <>
      <Introduction lab={lab} />
      <Experiments
        lab={lab}
        scenario={scenario.value}
        onPick={(next) => {
          dropParameter("s");
          replace(next);
        }}
      />
      {openProblem.value && (
        <Notice tone="error">That scenario cannot be opened. {explain(openProblem.value)}</Notice>
      )}
      <div class="lab">
        <div class="stack answer-area">
          {(result || !stale) && (
            <section class={`answer ${stale}`} aria-label="Main figures">
              <Headlines headlines={lab.headlines} result={result} />
              <RunStatus live={live} />
            </section>
          )}
          <RunNotices live={live} hide={["no_ultimate_forward_rate"]} />
        </div>
        <div class="stack input-area">
          <LabForm lab={lab} scenario={scenario.value} onChange={setField} />
          <div class="actions">
            <ShareButton page={`labs/${lab.model}`} shared={{ scenario: scenario.value }} />
            <button type="button" onClick={() => downloadScenario(lab.model, scenario.value)}>
              Save scenario
            </button>
            <FileButton
              label="Open scenario"
              accept=".json"
              onFile={(file) => open(() => readText(file))}
            />
          </div>
        </div>
        <div class="stack outlook-area">
          {result && (
            <div class={`stack outlook ${stale}`}>
              {lab.Extra && (
                <lab.Extra scenario={scenario.value} result={result} setField={setField} />
              )}
              <LabResults lab={lab} result={result} />
            </div>
          )}
          <Reproduction paper={lab.paper} />
          {lab.methodFigures && <Methods scenario={scenario.value} figures={lab.methodFigures} />}
        </div>
      </div>
    </>
  );
}
