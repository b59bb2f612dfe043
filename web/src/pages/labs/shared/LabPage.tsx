import { computed } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { route } from "../../../app/route";
import type { LiveRun } from "../../../engine/live-run";
import type { Result } from "../../../engine/types";
import { downloadScenario, readText } from "../../../sharing/files";
import { FileButton } from "../../../ui/fields";
import { Notice } from "../../../ui/Notice";
import { isStale, RunNotices, useLiveRun } from "../../../ui/RunStatus";
import { ShareButton } from "../../../ui/ShareButton";
import { Watched, WhenSeen } from "../../../ui/WhenSeen";
import { words } from "../words";
import { explainInLab } from "../words/warnings";
import { LabSetting } from "./address";
import type { Lab } from "./description";
import { EstimateInUse } from "./EstimateInUse";
import { Exercises } from "./Exercises";
import { Headlines } from "./Headlines";
import { Experiments, Introduction, Title } from "./Introduction";
import { Enlarge, enlarged } from "./LabChart";
import { LabResults } from "./LabResults";
import { runsOf, STAGED_FIGURES, useOpening } from "./lab-run";
import { Methods } from "./Methods";
import { Model } from "./Model";
import { Reproduction } from "./Reproduction";
import { dataOfResult, SaveData } from "./SaveData";
import { EXTRA, figuresIn, Stage } from "./Stage";
import { settingText } from "./setting-text";

const enlargedChart = computed(enlarged);

/** Warnings that the page shows elsewhere, or that concern under one year in 10,000. */
function asides(result: Result | undefined): string[] {
  const isRare = (["", "benchmark_"] as const).every(
    (fund) => (result?.summary[`${fund}beyond_repair_probability`]?.value ?? 0) < 1e-4,
  );
  return ["no_ultimate_forward_rate", ...(isRare ? ["cannot_be_restored"] : [])];
}

interface Props {
  lab: Lab;
  setting: LabSetting;
  live: LiveRun;
}

function Notices({ live }: Pick<Props, "live">): VNode {
  return <RunNotices live={live} hide={asides(live.result.value)} explain={explainInLab} />;
}

function Keeping({ lab, setting, live }: Props): VNode {
  const result = live.checked.value;
  const title = words("The whole result", "De hele uitkomst");
  return (
    <div class="actions no-print">
      <ShareButton page={`labs/${lab.model}`} shared={() => setting.parameters()} />
      <button type="button" onClick={() => downloadScenario(lab.model, setting.scenario.value)}>
        {words("Save scenario", "Scenario opslaan")}
      </button>
      <FileButton
        label={words("Open scenario", "Scenario openen")}
        accept=".json"
        onFile={(file) => setting.open(() => readText(file))}
      />
      {result && (
        <span class="chart-tools">
          {title}:
          <SaveData
            title={title}
            data={() => dataOfResult(result)}
            json={result}
            disabled={!live.isWhole.value || isStale(live)}
          />
        </span>
      )}
    </div>
  );
}

/** All that follows from a checked result. It does not change with a preview. */
function Outlook(
  props: Props & { opening?: Result; onView(isInView: boolean): void },
): VNode | null {
  const { lab, setting, live, opening } = props;
  const result = live.checked.value;
  const results = useMemo(() => {
    if (!result) return undefined;
    const scenario = setting.scenario.peek();
    const figures = figuresIn(lab, result).slice(STAGED_FIGURES);
    return (
      <>
        <section class="card more-figures" aria-label={words("More figures", "Meer cijfers")}>
          <Headlines figures={figures} result={result} opening={opening} />
        </section>
        <LabResults
          lab={lab}
          result={result}
          opening={opening}
          setting={() => settingText(lab, scenario)}
        />
      </>
    );
  }, [lab, setting, result, opening]);
  if (!result) return null;
  const isBehind = isStale(live) || live.result.value !== result;
  return (
    <Watched
      class={`stack outlook ${isBehind ? "stale" : ""}`}
      aria-busy={isBehind && !isStale(live)}
      onView={props.onView}
    >
      <WhenSeen live={live}>{results}</WhenSeen>
      {lab.Extra && enlargedChart.value !== EXTRA && (
        <WhenSeen live={live}>
          <lab.Extra
            scenario={setting.scenario.value}
            result={result}
            live={live}
            setField={setting.setField.bind(setting)}
          />
          <div class="chart-tools">
            <Enlarge id={EXTRA} />
          </div>
        </WhenSeen>
      )}
    </Watched>
  );
}

/** The one page that every lab is. */
export function LabPage({ lab }: { lab: Lab }): VNode {
  const setting = useMemo(() => new LabSetting(lab), [lab]);
  // Until the rest of the page is there, it is needed at once.
  const seesMore = useRef(true);
  const live = useLiveRun((run) => {
    const scenario = setting.scenario.value;
    run.update(scenario, runsOf(lab, scenario, enlargedChart.value, seesMore.current));
  }, lab.inParts);
  useEffect(() => {
    const leave = route.subscribe(() => void setting.followAddress());
    return () => {
      leave();
      setting.stop();
    };
  }, [setting]);

  const scenario = setting.scenario.value;
  const opening = useOpening(lab, live, setting.id() === "" && !setting.estimate.value);
  // These parts stay as they are while only the input changes.
  const [introduction, exercises, reproduction] = useMemo(
    () => [
      <Introduction key="introduction" lesson={lab} />,
      <Exercises key="exercises" lesson={lab} setting={setting} />,
      <Reproduction key="reproduction" lesson={lab} />,
    ],
    [lab, setting],
  );
  const compared = lab.headlines.filter(({ name }) => lab.methodFigures?.includes(name));
  return (
    <>
      <Title lesson={lab} />
      <Experiments lesson={lab} setting={setting} />
      <div class="stack lab">
        {setting.problem.value && (
          <Notice tone="error">
            {words("That scenario cannot be opened.", "Dat scenario kan niet worden geopend.")}{" "}
            {explainInLab(setting.problem.value)}
          </Notice>
        )}
        <EstimateInUse lesson={lab} setting={setting} />
        <Stage lab={lab} setting={setting} live={live} opening={opening} />
        <Notices live={live} />
        <Keeping lab={lab} setting={setting} live={live} />
        {introduction}
        <Outlook
          lab={lab}
          setting={setting}
          live={live}
          opening={opening}
          onView={(isInView) => {
            seesMore.current = isInView;
          }}
        />
        <WhenSeen live={live}>
          <Model lesson={lab} scenario={scenario} />
        </WhenSeen>
        {exercises}
        {reproduction}
        {compared.length > 0 && <Methods scenario={scenario} figures={compared} />}
      </div>
    </>
  );
}
