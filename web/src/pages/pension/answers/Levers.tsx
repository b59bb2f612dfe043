import type { VNode } from "preact";
import { axisOf, column } from "../../../engine/result";
import { rowsAt } from "../../../engine/scenario";
import type { Result } from "../../../engine/types";
import { money, moneyChange, monthly } from "../../../format/numbers";
import { t } from "../../../i18n";
import { DataTable } from "../../../ui/DataTable";
import { hasNamedPlans } from "../plan/PlanCost";
import { countryOf } from "../store/countries";
import { inCountry, whose } from "../words";
import { Detail, type Details } from "./Detail";
import { amountOf, isRetired, peopleIn, type Rows, rowsIn } from "./figures";

const YEARS_OF_INFLATION = 20;

function Lever({
  row,
  reach,
  people,
}: {
  row: Rows["levers"];
  reach: number;
  people: number;
}): VNode {
  const words = t().levers;
  const kind = words.kinds[row.lever];
  const change = Math.round(row.per_month);
  const name = kind.name(money(100));
  return (
    <li class={change < 0 ? "loss" : "gain"}>
      <p>
        <span>{row.person === null ? name : whose(name, row.person - 1, people)}</span>
        <strong>{moneyChange(change)}</strong>
      </p>
      <div class="bar" aria-hidden="true">
        <span style={{ width: `${(50 * Math.abs(change)) / reach}%` }} />
      </div>
      <p class="price">
        {words.inBadWeather(moneyChange(row.p5_per_month))}{" "}
        {kind.price(money(Math.abs(row.now_per_month)))}
      </p>
    </li>
  );
}

function Changes({ result }: { result: Result }): VNode | null {
  const rows = rowsIn(result, "levers").filter(
    ({ lever }) => lever !== "best_glide_path" || (hasNamedPlans(result) && !isRetired(result)),
  );
  const reach = Math.max(1, ...rows.map((row) => Math.abs(row.per_month)));
  if (rows.length === 0) return null;
  return (
    <>
      <p class="caption">{t().levers.caption}</p>
      <ul class="lever-list">
        {rows.map((row) => (
          <Lever
            key={`${row.lever} ${row.person}`}
            row={row}
            reach={reach}
            people={peopleIn(result).length}
          />
        ))}
      </ul>
    </>
  );
}

function WhereToSave({ result }: { result: Result }): VNode | null {
  const words = t().levers.saving;
  const rows = rowsIn(result, "extra_saving");
  if (rows.length === 0) return null;
  return (
    <>
      <h3>{words.title(money(100))}</h3>
      <p class="caption">{words.caption}</p>
      <DataTable
        label={words.table}
        head={["", ...words.head]}
        rows={rows.map((row) => [
          row.place === "pot" ? words.pot : words.savings,
          money(row.paid_in_per_month),
          moneyChange(row.p50_per_month),
          moneyChange(row.sustainable_per_month),
        ])}
      />
    </>
  );
}

function Survivor({ result }: { result: Result }): VNode | null {
  const words = t().levers.survivor;
  const partner = amountOf(result, "survivor_net_p50");
  const first = amountOf(result, "first_as_survivor_net_p50");
  if (partner === undefined || first === undefined) return null;
  const rights = rowsAt(result.scenario, "people").flatMap((person) => rowsAt(person, "rights"));
  return (
    <>
      <h3>{words.title}</h3>
      <p data-testid="survivor">{words.text(monthly(partner), monthly(first))}</p>
      {rights.some((right) => !right.partner_pension) && <p>{words.onlyEntered}</p>}
    </>
  );
}

function Inflation({ result }: { result: Result }): VNode | null {
  const words = t().levers.inflation;
  const years = Math.min(YEARS_OF_INFLATION, axisOf(result, "money_value").length - 1);
  const bad = column(result, "money_value", "p5")[years];
  const usual = column(result, "money_value", "p50")[years];
  if (years < 2 || bad === undefined || usual === undefined) return null;
  return (
    <>
      <h3>{words.title}</h3>
      <p>
        {words.text(money(100), years, money(100 * usual), money(100 * bad))}{" "}
        {inCountry(countryOf(result.scenario)).keepsUp}
      </p>
    </>
  );
}

export function Levers({ result, details }: { result: Result; details: Details }): VNode {
  return (
    <section class="card levers">
      <h2>{t().levers.title}</h2>
      <Detail details={details}>
        {(full) => (
          <>
            <Changes result={full} />
            <WhereToSave result={full} />
          </>
        )}
      </Detail>
      <Survivor result={result} />
      <Inflation result={result} />
    </section>
  );
}
