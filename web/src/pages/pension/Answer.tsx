import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { LiveRun } from "../../engine/live-run";
import { axisOf, column } from "../../engine/result";
import { valueAt } from "../../engine/scenario";
import type { Result } from "../../engine/types";
import { money, perMonth } from "../../format/numbers";
import { t } from "../../i18n";
import { Icon } from "../../ui/Icon";
import { isStale, RunStatus } from "../../ui/RunStatus";
import { monthlyPension, WEATHERS } from "./weather";

function remarks(result: Result): string[] {
  const words = t().answer;
  const statePension = column(result, "state_pension");
  const start = statePension.findIndex((amount) => amount > 0);
  const startAge = axisOf(result, "state_pension")[start] ?? 0;
  const payout = valueAt(result.scenario, "scheme.payout");
  return [
    start > 0 && words.bridge(startAge, money(perMonth(statePension[start] ?? 0))),
    payout === "nominal_annuity" && words.erodes,
    payout === "lump_sum" && words.lumpSum,
  ].filter((remark) => typeof remark === "string");
}

export function Answer({ live }: { live: LiveRun }): VNode {
  const result = live.result.value;
  const words = t().answer;
  const amounts = WEATHERS.map((weather) => ({
    weather,
    pension: result && monthlyPension(result, weather),
  }));
  const shown = (amount: number | undefined): string =>
    amount === undefined ? "…" : money(amount);
  const isLong = shown(amounts[2]?.pension?.total).length > 7;

  const figures = useRef<HTMLDivElement>(null);
  const [scrolledPast, setScrolledPast] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => setScrolledPast((entries.at(-1)?.boundingClientRect.top ?? 0) < 0),
      { threshold: [0, 0.6, 1] },
    );
    if (figures.current) observer.observe(figures.current);
    return () => observer.disconnect();
  }, []);

  const stale = isStale(live) ? "stale" : "";
  return (
    <section class={`answer ${stale}`} aria-labelledby="answer-title">
      <h1 id="answer-title">{words.title}</h1>
      <p class="lead">{words.lead(result && axisOf(result, "pension")[0])}</p>
      <div ref={figures} class={`weathers ${isLong ? "long" : ""}`}>
        {amounts.map(({ weather, pension }) => (
          <div key={weather} class={`weather ${weather}`}>
            <p class="weather-name">
              <Icon name={weather} />
              {t().weather[weather]}
            </p>
            <p class="amount" data-testid={weather}>
              {shown(pension?.total)}
            </p>
            <dl>
              <dt>{words.state}</dt>
              <dd>{shown(pension?.state)}</dd>
              <dt>{words.rest}</dt>
              <dd>{shown(pension?.rest)}</dd>
            </dl>
          </div>
        ))}
      </div>
      <p class="remark">{[words.odds, ...(result ? remarks(result) : [])].join(" ")}</p>
      <RunStatus live={live} />
      <p class="visually-hidden" role="status">
        {live.stage.value === "done" &&
          amounts.map(
            ({ weather, pension }) => `${t().weather[weather]} ${shown(pension?.total)}. `,
          )}
      </p>
      {scrolledPast && (
        <div class={`answer-bar ${stale}`} aria-hidden="true">
          {amounts.map(({ weather, pension }) => (
            <span key={weather} class={weather}>
              <Icon name={weather} />
              {shown(pension?.total)}
            </span>
          ))}
          {stale && <small>{t().status.staleShort}</small>}
        </div>
      )}
    </section>
  );
}
