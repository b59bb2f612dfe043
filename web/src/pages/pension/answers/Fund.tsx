import type { VNode } from "preact";
import type { Result } from "../../../engine/types";
import { money, percent } from "../../../format/numbers";
import { t } from "../../../i18n";
import { DataTable } from "../../../ui/DataTable";
import { whose } from "../words";
import { Detail, type Details } from "./Detail";
import { amountOf, peopleIn, rowsIn } from "./figures";

export function hasFund(result: Result): boolean {
  return (
    result.series.excess_share !== undefined || result.series.partner_excess_share !== undefined
  );
}

function Worth({ result }: { result: Result }): VNode | null {
  const words = t().fund;
  const reserve = amountOf(result, "reserve_effect");
  const missed = amountOf(result, "age_rule_cost_per_month");
  if (reserve === undefined || missed === undefined) return null;
  return (
    <p>
      {(reserve < 0 ? words.reserveCosts : words.reserveAdds)(percent(Math.abs(reserve), 1))}{" "}
      {missed < 0.5 ? words.ruleFits : words.ruleMisses(money(missed))}
    </p>
  );
}

/** What the solidarity contract does for a member, who has nothing to choose. */
export function Fund({ result, details }: { result: Result; details: Details }): VNode {
  const words = t().fund;
  const [chance, size] = [amountOf(result, "cut_probability"), amountOf(result, "mean_cut")];
  return (
    <section class="card fund">
      <h2>{words.title}</h2>
      {chance !== undefined && size !== undefined && (
        <p class="verdict" data-testid="cuts">
          {words.cuts(percent(chance), percent(size))}
        </p>
      )}
      <Detail details={details}>{(full) => <Worth result={full} />}</Detail>
      <p class="hint keep-in-print">{words.exampleTerms}</p>
    </section>
  );
}

export function StatementCheck({ result }: { result: Result }): VNode | null {
  const words = t().fund;
  const rows = rowsIn(result, "statement");
  if (rows.length === 0) return null;
  const people = peopleIn(result).length;
  return (
    <section class="card statement">
      <h2>{words.checkTitle}</h2>
      <DataTable
        label={words.checkTitle}
        head={["", words.provider, words.ours]}
        rows={rows.map((row) => [
          whose(t().weather[row.weather], row.person - 1, people),
          money(row.provider),
          money(row.ours),
        ])}
      />
      {[...new Set(rows.map((row) => words.reasons[row.likely_reason]))].map((reason) => (
        <p key={reason}>{reason}</p>
      ))}
    </section>
  );
}
