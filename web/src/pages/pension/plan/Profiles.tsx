import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Result } from "../../../engine/types";
import { money, monthly } from "../../../format/numbers";
import { t } from "../../../i18n";
import { DataTable } from "../../../ui/DataTable";
import { Fold } from "../../../ui/fields";
import { Detail, type Details } from "../answers/Detail";
import { amountOf, investorsIn, isRetired, rowsIn } from "../answers/figures";
import { scenario, setField } from "../store/plan-store";
import { PasteDialog } from "./PasteDialog";
import { choosePlan, comparedProfiles, MOST_PROFILES, ownProfiles, profileLabel } from "./profiles";

function adopt(result: Result, profile: number): void {
  const chosen = comparedProfiles(scenario.value)[profile]?.plan;
  for (const index of investorsIn(result)) choosePlan(index, chosen);
}

/** Names the profile that loses least, and offers it if the own plan loses more. */
function BestProfile({ result, isCurrent }: { result: Result; isCurrent: boolean }): VNode | null {
  const words = t().plan;
  const rows = rowsIn(result, "profiles");
  const [best] = rows.toSorted((a, b) => b.cec - a.cec);
  if (!best) return null;
  const name = profileLabel(best.name);
  const gains = (amountOf(result, "plan_cost_per_month") ?? 0) - best.cost_per_month >= 0.5;
  return (
    <ul class="advice">
      <li>
        <span data-testid="best-profile">
          {words.bestProfile(name, money(best.cost_per_month))}
        </span>
        {gains && (
          <button
            type="button"
            disabled={!isCurrent}
            onClick={() => adopt(result, rows.indexOf(best))}
          >
            {words.adopt(name)}
          </button>
        )}
      </li>
    </ul>
  );
}

function Table({ result }: { result: Result }): VNode {
  const { plan, charts, weather } = t();
  // A retired household's first income is the same under every plan.
  const columns = isRetired(result) ? [] : (["net_p5", "net_p50"] as const);
  const row = (
    name: string,
    cost = 0,
    net: (column: "net_p5" | "net_p50") => number | undefined,
  ): string[] => [name, ...columns.map((column) => monthly(net(column) ?? NaN)), money(cost)];
  return (
    <DataTable
      label={plan.compared}
      head={["", ...[weather.bad, weather.expected].slice(0, columns.length), plan.costs]}
      rows={[
        row(charts.best, 0, (name) => amountOf(result, `best_${name}`)),
        row(charts.yours, amountOf(result, "plan_cost_per_month"), (name) =>
          amountOf(result, name),
        ),
        ...rowsIn(result, "profiles").map((each) =>
          row(profileLabel(each.name), each.cost_per_month, (name) => each[name]),
        ),
      ]}
    />
  );
}

function OwnProfiles({ result }: { result: Result }): VNode {
  const words = t().plan;
  const [pasting, setPasting] = useState(false);
  const own = ownProfiles(scenario.value);
  return (
    <div class="links no-print">
      {own.length < MOST_PROFILES && (
        <button type="button" class="link" onClick={() => setPasting(true)}>
          {words.addProfile}
        </button>
      )}
      {own.map(({ name }, i) => (
        <span key={i} class="links">
          <button type="button" class="link" onClick={() => adopt(result, i)}>
            {words.adopt(String(name))}
          </button>
          <button
            type="button"
            class="link"
            onClick={() => setField(`analysis.profiles[${i}]`, undefined)}
          >
            {words.removeProfile(String(name))}
          </button>
        </span>
      ))}
      {pasting && (
        <PasteDialog
          result={result}
          index={investorsIn(result)[0] ?? 0}
          name={words.profileName(own.length + 1)}
          onClose={() => setPasting(false)}
        />
      )}
    </div>
  );
}

export function Profiles({ result, details }: { result: Result; details: Details }): VNode {
  const words = t().plan;
  return (
    <>
      <Detail details={details}>
        {(full) => <BestProfile result={full} isCurrent={details.isCurrent} />}
      </Detail>
      <OwnProfiles result={result} />
      <Fold title={words.compared}>
        <Detail details={details}>{(full) => <Table result={full} />}</Detail>
        <p class="hint keep-in-print">
          {words.tableHint} {ownProfiles(scenario.value).length === 0 && words.ourProfiles}
        </p>
      </Fold>
    </>
  );
}
