import type { VNode } from "preact";
import { locale } from "../../../app/settings";
import { textAt } from "../../../engine/scenario";
import type { Result } from "../../../engine/types";
import { longAge, shortAge } from "../../../format/ages";
import { addMonths, monthName } from "../../../format/months";
import { monthly } from "../../../format/numbers";
import { t } from "../../../i18n";
import { DataTable } from "../../../ui/DataTable";
import { formGeneration } from "../../../ui/form-state";
import { setField } from "../store/plan-store";
import { Detail, type Details } from "./Detail";
import { amountOf, hasSavings, peopleIn, rowsIn } from "./figures";

/** Whose retirement the rows change. */
const analysed = (result: Result): 0 | 1 => (amountOf(result, "analysed_person") === 2 ? 1 : 0);

function Earliest({ result }: { result: Result }): VNode {
  const words = t().stopping;
  const age = amountOf(result, "earliest_retirement_age");
  const wanted = amountOf(result, "target");
  if (wanted === undefined) return <p class="verdict short">{t().enough.noTarget}</p>;
  const target = monthly(wanted);
  if (age === undefined) return <p class="verdict short">{words.never(target)}</p>;
  const month = addMonths(
    textAt(result.scenario, `people[${analysed(result)}].born`) ?? "",
    12 * age,
  );
  return (
    <div class="verdict">
      <p>
        <strong data-testid="earliest">{monthName(month, locale.value)}</strong>
      </p>
      <p>
        {(analysed(result) === 1 ? words.partnersEarliest : words.earliest)(longAge(age), target)}
      </p>
    </div>
  );
}

function Ages({ result }: { result: Result }): VNode {
  const words = t().stopping;
  const people = peopleIn(result);
  const choose = (age: number): void => {
    formGeneration.value += 1;
    setField(`people[${analysed(result)}].retirement_age`, age);
  };
  const rows = rowsIn(result, "retirement_ages").map((row) => {
    const age = row.age;
    const isChosen = age === people[analysed(result)]?.retirement_age;
    return [
      isChosen ? (
        <strong key={age} aria-current="true">
          {shortAge(age)}
        </strong>
      ) : (
        <button
          key={age}
          type="button"
          class="link keep-in-print"
          aria-label={words.choose(shortAge(age))}
          onClick={() => choose(age)}
        >
          {shortAge(age)}
        </button>
      ),
      monthly(row.first_net_p50),
      monthly(row.net_p50),
      row.meets_target ? words.yes : words.no,
    ];
  });
  return (
    <>
      <p class="hint keep-in-print">
        {words.caption} {people.length > 1 && words.withPartner}{" "}
        {hasSavings(result) && words.withSavings}
      </p>
      <DataTable label={words.table} head={words.head} rows={rows} />
    </>
  );
}

export function WhenToStop({ details }: { details: Details }): VNode {
  return (
    <section class="card stopping">
      <h2>{t().stopping.title}</h2>
      <Detail details={details}>
        {(result) => (
          <>
            <Earliest result={result} />
            <Ages result={result} />
          </>
        )}
      </Detail>
    </section>
  );
}
