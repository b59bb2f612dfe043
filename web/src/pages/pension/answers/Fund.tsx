import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Chart } from "../../../charts/Chart";
import { valueAt } from "../../../engine/scenario";
import type { Result } from "../../../engine/types";
import { money, percent } from "../../../format/numbers";
import { t } from "../../../i18n";
import { DataTable } from "../../../ui/DataTable";
import { FoldOnPhone } from "../../../ui/FoldOnPhone";
import { PasteDialog } from "../plan/PasteDialog";
import { isMemberOfFund } from "../store/funds";
import { shownPerson } from "../store/household";
import { people, scenario, setField } from "../store/plan-store";
import { whose } from "../words";
import { fundRuleChart } from "./charts";
import { Detail, type Details } from "./Detail";
import { amountOf, investorsIn, peopleIn, prefixOf, rowsIn } from "./figures";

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

export function FundRule({ result, level }: { result: Result; level?: 3 }): VNode | null {
  const everyone = peopleIn(result);
  const member = everyone.findIndex((_, i) => result.series[`${prefixOf(i)}excess_share`]);
  if (member < 0) return null;
  const title = whose(t().views.fundRule.title, member, everyone.length);
  return <Chart level={level} spec={fundRuleChart(result, member, title)} />;
}

/** Says whose rules count, and takes the fund's own table. */
function OwnTerms({ result }: { result: Result }): VNode {
  const words = t().fund;
  const [pasting, setPasting] = useState(false);
  const members = [...people.value.keys()].filter((each) => isMemberOfFund(people.value[each]));
  const index = members.find((each) => each === shownPerson.value) ?? members[0] ?? 0;
  const path = `people[${index}].scheme.solidarity`;
  const isOwn = valueAt(scenario.value, path) !== undefined;
  return (
    <>
      <p class="hint keep-in-print">{isOwn ? words.ownTerms : words.exampleTerms}</p>
      <button
        type="button"
        class="link"
        onClick={() => (isOwn ? setField(path, undefined) : setPasting(true))}
      >
        {whose(isOwn ? words.dropTerms : words.pasteTerms, index, people.value.length)}
      </button>
      {pasting && <PasteDialog result={result} index={index} onClose={() => setPasting(false)} />}
    </>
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
      <FoldOnPhone title={words.more} unless={investorsIn(result).length === 0}>
        <Detail details={details}>
          {(full) => (
            <>
              <Worth result={full} />
              <FundRule result={full} level={3} />
            </>
          )}
        </Detail>
        <OwnTerms result={result} />
      </FoldOnPhone>
    </section>
  );
}

export function StatementCheck({ result }: { result: Result }): VNode | null {
  const words = t().fund;
  const rows = rowsIn(result, "statement");
  if (rows.length === 0) return null;
  const count = peopleIn(result).length;
  return (
    <section class="card statement">
      <h2>{words.checkTitle}</h2>
      <DataTable
        label={words.checkTitle}
        head={["", words.provider, words.ours]}
        rows={rows.map((row) => [
          whose(t().weather[row.weather], row.person - 1, count),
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
