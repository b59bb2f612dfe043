import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { Chart } from "../../charts/Chart";
import type { Result } from "../../engine/types";
import { t } from "../../i18n";
import { leverChart } from "./charts";

/** Only the full run has the levers. Until it is in, the previous ones stay, marked as such. */
export function Levers({ result }: { result: Result }): VNode | null {
  const latest = useRef<Result | undefined>(undefined);
  if (result.tables.levers) latest.current = result;
  const spec = latest.current && leverChart(latest.current);
  if (spec?.xs.length === 0) return null;
  const isCurrent = latest.current === result;
  return (
    <section class={`card levers ${isCurrent ? "" : "stale"}`} aria-busy={!isCurrent}>
      {spec ? <Chart spec={spec} /> : <h2>{t().levers.title}</h2>}
      {!isCurrent && <p class="badge">{t().status.solving}</p>}
    </section>
  );
}
