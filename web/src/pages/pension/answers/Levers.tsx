import type { VNode } from "preact";
import type { Result } from "../../../engine/types";
import { money, moneyChange } from "../../../format/numbers";
import { t } from "../../../i18n";
import { DataTable } from "../../../ui/DataTable";
import { FoldOnPhone } from "../../../ui/FoldOnPhone";
import { Fold } from "../../../ui/fields";
import { hasNamedPlans } from "../plan/PlanCost";
import { pins } from "../store/plan-store";
import { whose } from "../words";
import { Detail, type Details } from "./Detail";
import { isRetired, peopleIn, type Rows, rowsIn } from "./figures";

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
    <Fold title={words.title(money(100))}>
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
    </Fold>
  );
}

export function Levers({ details }: { details: Details }): VNode {
  return (
    <section class="card levers">
      <h2>{t().levers.title}</h2>
      <Detail details={details}>
        {(full) => (
          <>
            <FoldOnPhone
              title={t().levers.fold}
              unless={pins.value.length === 0 && peopleIn(full).length === 1}
            >
              <Changes result={full} />
            </FoldOnPhone>
            <WhereToSave result={full} />
          </>
        )}
      </Detail>
    </section>
  );
}
