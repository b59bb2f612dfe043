import type { VNode } from "preact";
import { numberAt } from "../../../engine/scenario";
import type { Result } from "../../../engine/types";
import { longAge, shortAge } from "../../../format/ages";
import { money, monthly, percent } from "../../../format/numbers";
import { t } from "../../../i18n";
import { AssumedField, moneySpec } from "../inputs/PlanField";
import { countryOf } from "../store/countries";
import { settingIn } from "../store/fields";
import { ViewLink } from "../ViewLinks";
import { Detail, type Details } from "./Detail";
import { amountOf, hasSavings, peopleIn, periodsIn } from "./figures";

/** A chance this near to the confidence is no yes or no. */
const CLOSE = 0.15;

/** A sample cannot show certainty. */
function chance(probability: number): string {
  const words = t().enough;
  if (probability > 0.99) return words.over(percent(0.99));
  return probability < 0.01 ? words.under(percent(0.01)) : percent(probability);
}

function isEnough(result: Result): boolean {
  return amountOf(result, "meets_target") === 1;
}

function Closers({ result }: { result: Result }): VNode | null {
  const words = t().enough;
  const people = peopleIn(result);
  if (isEnough(result) || people.every((person) => person.retirement_age <= person.age))
    return null;
  const extra = amountOf(result, "extra_contribution_per_month");
  const cost = amountOf(result, "extra_contribution_net_per_month");
  const age = amountOf(result, "earliest_retirement_age");
  const isPartner = amountOf(result, "analysed_person") === 2;
  if (!extra && age === undefined) return <p>{words.noCloser}</p>;
  return (
    <>
      <h3>{words.closers}</h3>
      <ul>
        {!!extra && cost !== undefined && (
          <li>{(isPartner ? words.partnerPaysMore : words.payMore)(money(extra), money(cost))}</li>
        )}
        {age !== undefined && (
          <li>{(isPartner ? words.partnerWorksUntil : words.workUntil)(longAge(age))}</li>
        )}
      </ul>
    </>
  );
}

function Verdict({ result, isBrief }: { result: Result; isBrief?: boolean }): VNode {
  const words = t().enough;
  const id = isBrief ? "verdict" : "enough";
  const target = amountOf(result, "target");
  const affordable = amountOf(result, "affordable_probability");
  const sustainable = monthly(amountOf(result, "sustainable_at_confidence"));
  if (target === undefined || affordable === undefined)
    return (
      <p class="verdict short" data-testid={id}>
        {words.noTarget}
      </p>
    );
  const shortFrom = amountOf(result, "savings_run_out_age_p50");
  const lacking = amountOf(result, "shortfall_per_month");
  const isClose =
    Math.abs(affordable - settingIn(result.scenario, "household.confidence")) < CLOSE &&
    affordable < 0.9;
  const sentences = [
    words.chance(chance(affordable), monthly(target)),
    shortFrom !== undefined &&
      lacking !== undefined &&
      words.runsShort(shortAge(Math.floor(shortFrom)), money(lacking)),
    words.sustainable(sustainable),
    result.warnings.some(({ code }) => code === "needs_saving") && words.needsSaving,
    hasSavings(result) && words.savingsCount,
  ];
  return (
    <div class={`verdict ${isEnough(result) && !isClose ? "" : "short"}`}>
      <p>
        <strong data-testid={id}>
          {isClose
            ? words.close
            : isEnough(result)
              ? affordable > 0.99
                ? words.surely
                : words.yes
              : words.no}
        </strong>
      </p>
      <p>
        {sentences
          .slice(0, isBrief ? 2 : undefined)
          .filter(Boolean)
          .join(" ")}
      </p>
    </div>
  );
}

export function VerdictSummary({ result }: { result: Result }): VNode {
  return (
    <section class="card no-print">
      <h2>{t().enough.title}</h2>
      <Verdict result={result} isBrief />
      <ViewLink to="enough">{t().views.toEnough}</ViewLink>
    </section>
  );
}

export function Enough({ result, details }: { result: Result; details: Details }): VNode {
  const words = t().enough;
  const works = (periodsIn(result, "timeline")[0]?.wage ?? 0) > 0;
  const share = percent(numberAt(result.scenario, "rules.usual.target_share") ?? NaN);
  const rule = !works
    ? words.allOfNow
    : countryOf(result.scenario) === "nl"
      ? words.nibud(share)
      : words.shareOfNow(share);
  const isOwn = numberAt(result.scenario, "household.target") !== undefined;
  return (
    <section class="card enough">
      <h2>{words.title}</h2>
      <Verdict result={result} />
      <div class="no-print">
        <AssumedField
          path="household.target"
          label={words.target}
          hint={rule}
          {...moneySpec()}
          perMonth
          assumed={isOwn ? undefined : amountOf(result, "target")}
        />
      </div>
      {amountOf(result, "meets_target") === 0 && (
        <Detail details={details}>{(full) => <Closers result={full} />}</Detail>
      )}
    </section>
  );
}
