import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { setParameters } from "../../../app/route";
import type { LiveRun } from "../../../engine/live-run";
import { valueAt } from "../../../engine/scenario";
import type { JsonObject, Result } from "../../../engine/types";
import { Dialog } from "../../../ui/Dialog";
import { isStale, RunStatus } from "../../../ui/RunStatus";
import { say } from "../words";
import { explainInLab } from "../words/warnings";
import type { LabSetting } from "./address";
import { FORMATS } from "./charts";
import type { Lab, MainChart } from "./description";
import { type Figure, Headlines } from "./Headlines";
import { Enlarge, enlarged, LabChart, overOpening } from "./LabChart";
import { LabForm } from "./LabForm";
import { MAIN, STAGED_FIGURES } from "./lab-run";
import { settingText } from "./setting-text";

/** The name of a lab's own part, in the address. */
export const EXTRA = "grid";

/** Those that the result has. */
export function figuresIn(lab: Lab, result: Result | undefined): Figure[] {
  return lab.headlines
    .filter(({ name }) => result?.summary[name])
    .map(({ name, label, instead, format }) => ({
      name,
      label: say(
        instead && valueAt(result?.scenario, instead[0]) === instead[1] ? instead[2] : label,
      ),
      format: FORMATS[format],
    }));
}

function chartNamed(lab: Lab, id: string, result: Result | undefined): MainChart | undefined {
  const spec =
    result &&
    new Map(Object.entries({ ...lab.charts(result), ...lab.marketCharts?.(result) })).get(id);
  return spec?.xs.length ? spec : undefined;
}

interface Props {
  lab: Lab;
  setting: LabSetting;
  live: LiveRun;
  opening?: Result;
}

/** One chart with two figures and the sliders: the main one, or another that fills the screen. */
export function Stage({ lab, setting, live, opening }: Props): VNode {
  const scenario: JsonObject = setting.scenario.value;
  const result = live.result.value;
  const setField = setting.setField.bind(setting);
  const main = lab.useMainChart({ scenario, result, live, setField });
  const id = enlarged();
  const other = id === null ? undefined : chartNamed(lab, id, result);
  const Extra = id === EXTRA ? lab.Extra : undefined;
  const spec = other && id ? overOpening(other, chartNamed(lab, id, opening)) : main;
  const assumed = lab.controls.map(
    (control) => control.assumed && result?.summary[control.assumed]?.value,
  );
  const form = useMemo(
    () => <LabForm lab={lab} scenario={scenario} result={result} onChange={setField} />,
    [scenario, assumed.join()],
  );
  const stale = isStale(live) ? "stale" : "";
  const checked = live.checked.value;
  const stage = (
    <div class="stage">
      <div class={`stage-view card ${stale}`} aria-busy={main?.isFilling} tabIndex={-1}>
        <div class={`answer ${stale}`}>
          <Headlines
            figures={figuresIn(lab, result).slice(0, STAGED_FIGURES)}
            result={result}
            opening={opening}
          />
          <RunStatus live={live} />
        </div>
        {live.failure.value && <p class="error-text">{explainInLab(live.failure.value)}</p>}
        {Extra && checked ? (
          <div class="stage-extra">
            <Enlarge id={EXTRA} />
            <Extra scenario={scenario} result={checked} live={live} setField={setField} />
          </div>
        ) : (
          spec && (
            <LabChart
              fills
              id={id ?? MAIN}
              spec={spec}
              setting={() => settingText(lab, scenario)}
            />
          )
        )}
      </div>
      <div class="stage-side">
        <p class="hint stage-caption" aria-hidden="true">
          {!Extra && spec?.caption}
        </p>
        {form}
      </div>
    </div>
  );
  if (id === null) return stage;
  return (
    <Dialog
      fillsScreen
      title={say(lab.title)}
      onClose={() => setParameters({ chart: undefined }, "pushState")}
    >
      {stage}
    </Dialog>
  );
}
