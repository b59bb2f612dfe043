import type { VNode } from "preact";
import { unlessRough } from "../../../engine/result";
import { numberAt } from "../../../engine/scenario";
import type { Result } from "../../../engine/types";
import { longAge, shortAge } from "../../../format/ages";
import { money, monthly, percent } from "../../../format/numbers";
import { t } from "../../../i18n";
import { Toggle } from "../../../ui/fields";
import { perYear } from "../inputs/monthly-wage";
import { AssumedField, moneySpec } from "../inputs/PlanField";
import { countryOf } from "../store/countries";
import { settingIn } from "../store/fields";
import { applyFields, joinedScenario, setField } from "../store/plan-store";
import { ViewLink } from "../ViewLinks";
import { Detail, type Details } from "./Detail";
import { amountOf, analysedIn, hasSavings, peopleIn, periodsIn } from "./figures";

/** A chance this little under the confidence is a near miss. */
const CLOSE = 0.1;
const CONFIDENCES = [0.5, 0.75, 0.9];

/** A sample cannot show certainty. */
function chance(probability: number): string {
  const words = t().enough;
  if (probability > 0.99) return words.over(percent(0.99));
  return probability < 0.01 ? words.under(percent(0.01)) : percent(probability);
}

function isEnough(result: Result): boolean {
  return amountOf(result, "meets_target") === 1;
}

/** Whether a preview's few paths leave open on which side of the confidence the chance lies. */
function isUndecided(result: Result): boolean {
  const { value = 0, std_error = 0, is_rough } = result.summary.affordable_probability ?? {};
  const confidence = settingIn(result.scenario, "household.confidence");
  return !!is_rough && Math.abs(value - confidence) < 3 * std_error;
}

function Closers({ result, isCurrent }: { result: Result; isCurrent: boolean }): VNode | null {
  const words = t().enough;
  const people = peopleIn(result);
  if (isEnough(result) || people.every((person) => person.retirement_age <= person.age))
    return null;
  const extra = amountOf(result, "extra_contribution_per_month");
  const cost = amountOf(result, "extra_contribution_net_per_month");
  const age = amountOf(result, "earliest_retirement_age");
  const index = analysedIn(result);
  if (!extra && age === undefined) return <p>{words.noCloser}</p>;
  const paidIn = `people[${index}].scheme.fixed_contribution`;
  const advice = (text: string, path: string, value: number): VNode => (
    <li>
      <span>{text}</span>
      <button
        type="button"
        aria-label={`${words.apply}: ${text}`}
        disabled={!isCurrent}
        onClick={() => applyFields({ [path]: value })}
      >
        {words.apply}
      </button>
    </li>
  );
  return (
    <>
      <h3>{words.closers}</h3>
      <ul class="advice">
        {!!extra &&
          cost !== undefined &&
          advice(
            (index === 1 ? words.partnerPaysMore : words.payMore)(money(extra), money(cost)),
            paidIn,
            settingIn(result.scenario, paidIn) + perYear(extra),
          )}
        {age !== undefined &&
          advice(
            (index === 1 ? words.partnerWorksUntil : words.workUntil)(longAge(age)),
            `people[${index}].retirement_age`,
            age,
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
  const isClose = affordable > settingIn(result.scenario, "household.confidence") - CLOSE;
  const [yes, no] = [
    affordable > 0.99 ? words.surely : words.yes,
    isClose ? words.close : words.no,
  ];
  const decided = isEnough(result) ? [yes, ""] : [no, "short"];
  const [answer, tone] = isUndecided(result) ? ["…", "undecided"] : decided;
  const sentences = [
    words.chance(chance(affordable), monthly(target)),
    shortFrom !== undefined &&
      lacking !== undefined &&
      words.runsShort(
        unlessRough(result, "savings_run_out_age_p50", shortAge(Math.floor(shortFrom))),
        unlessRough(result, "shortfall_per_month", money(lacking)),
      ),
    words.sustainable(unlessRough(result, "sustainable_at_confidence", sustainable)),
    result.warnings.some(({ code }) => code === "needs_saving") && words.needsSaving,
    hasSavings(result) && words.savingsCount,
  ];
  return (
    <div class={`verdict ${tone}`}>
      <p>
        <strong data-testid={id}>{answer}</strong>
      </p>
      <p data-testid={`${id}-grounds`}>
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
        <div data-path="household.confidence">
          <p class="question">{words.confidence}</p>
          <Toggle
            label={words.confidence}
            value={settingIn(joinedScenario.value, "household.confidence")}
            options={CONFIDENCES.map((level, i) => [level, words.confidences[i] ?? ""])}
            onChange={(level) => setField("household.confidence", level)}
          />
        </div>
      </div>
      {amountOf(result, "meets_target") === 0 && (
        <Detail details={details}>
          {(full) => <Closers result={full} isCurrent={details.isCurrent} />}
        </Detail>
      )}
    </section>
  );
}
