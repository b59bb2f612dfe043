import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import type { LiveRun } from "../../../engine/live-run";
import type { Result } from "../../../engine/types";
import { longAge, shortAge } from "../../../format/ages";
import { monthly } from "../../../format/numbers";
import { t } from "../../../i18n";
import { Toggle } from "../../../ui/fields";
import { Icon } from "../../../ui/Icon";
import { isStale, RunStatus } from "../../../ui/RunStatus";
import { useScrolledPast } from "../../../ui/scrolled-past";
import { country } from "../store/plan-store";
import {
  amountOf,
  headlinePeriod,
  incomeIn,
  isRetired,
  type Period,
  peopleIn,
  periodsIn,
  WEATHERS,
  type Weather,
} from "./figures";
import { remarksOn } from "./remarks";
import { WeightyAssumptions } from "./WeightyAssumptions";

type Basis = "net" | "gross";

function leadOf(result: Result, period: Period, basis: Basis): string {
  const words = t().answer;
  const years = Math.round(period.age - (peopleIn(result)[0]?.age ?? 0));
  return isRetired(result) && years > 0
    ? words.leadRetired(words[basis], years)
    : words.lead(words[basis], longAge(period.age));
}

/** The headline is for one period, so any other in retirement stands under it. */
function OtherPhases({ result, basis }: { result: Result; basis: Basis }): VNode | null {
  const phases = periodsIn(result, "phases").filter(
    ({ kind }) => kind !== "working" && kind !== "survivor",
  );
  if (phases.length < 2) return null;
  const words = t().phases;
  const isCouple = peopleIn(result).length > 1;
  return (
    <table class="phase-summary">
      <caption>{t().answer.byPhase}</caption>
      <tbody>
        {phases.map((phase) => (
          <tr key={phase.from}>
            <th scope="row">
              {words.from(shortAge(phase.age))} <small>{words.kind(phase.kind, isCouple)}</small>
            </th>
            <td>{monthly(incomeIn(phase, "expected", basis))}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Answer({ live }: { live: LiveRun }): VNode {
  const result = live.result.value;
  const words = t().answer;
  const [basis, setBasis] = useState<Basis>("net");
  const figures = useRef<HTMLDivElement>(null);
  const scrolledPast = useScrolledPast(figures);
  const period = result && headlinePeriod(result);
  const shown = (weather: Weather): string =>
    period ? monthly(incomeIn(period, weather, basis)) : "…";
  const now =
    result &&
    (basis === "net" ? amountOf(result, "net_now") : periodsIn(result, "timeline")[0]?.gross);
  const stale = isStale(live) ? "stale" : "";
  return (
    <section class={`answer ${stale}`} aria-labelledby="answer-title">
      <div class="answer-head">
        <h1 id="answer-title">
          {result && peopleIn(result).length > 1 ? words.titleTogether : words.title}
        </h1>
        <Toggle<Basis>
          label={words.basis}
          value={basis}
          options={[
            ["net", words.net],
            ["gross", words.gross],
          ]}
          onChange={setBasis}
        />
      </div>
      <p class="lead">{result && period ? leadOf(result, period, basis) : "\u00a0"}</p>
      <div class="answer-body">
        <div>
          {" "}
          <div ref={figures} class={`weathers ${shown("good").length > 7 ? "long" : ""}`}>
            {WEATHERS.map((weather) => (
              <div key={weather} class={`weather ${weather}`}>
                <p class="weather-name">
                  <Icon name={weather} />
                  {t().weather[weather]}
                </p>
                <p class="amount" data-testid={weather}>
                  {shown(weather)}
                </p>
              </div>
            ))}
          </div>
          <p class="income-now">
            {words.now[basis]}{" "}
            <strong data-testid="now">{now === undefined ? "…" : monthly(now)}</strong>
          </p>
        </div>
        <div>
          {result && <OtherPhases result={result} basis={basis} />}
          {result &&
            remarksOn(result).map((remark) => (
              <p key={remark} class="finding">
                {remark}
              </p>
            ))}
          <WeightyAssumptions live={live} />
          <p class="remark">
            {words.odds} {country.value === "nl" && words.allowance}
          </p>
          <RunStatus live={live} refining={words.working} />
        </div>
      </div>
      <p class="visually-hidden" role="status">
        {live.stage.value === "done" &&
          WEATHERS.map((weather) => `${t().weather[weather]} ${shown(weather)}. `)}
      </p>
      {scrolledPast && (
        <div class={`answer-bar ${stale}`} aria-hidden="true">
          {WEATHERS.map((weather) => (
            <span key={weather} class={weather}>
              <Icon name={weather} />
              {shown(weather)}
            </span>
          ))}
          {stale && <small>{t().status.staleShort}</small>}
        </div>
      )}
    </section>
  );
}
