import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { numberAt, rowsAt, withValues } from "../../../engine/scenario";
import type { JsonObject, Result } from "../../../engine/types";
import { tidy } from "../../../format/parse-number";
import { t } from "../../../i18n";
import { NumberField } from "../../../ui/NumberField";
import { peopleIn } from "../answers/figures";
import { shownPerson } from "../store/household";
import { MOST_PINS, people, pins, plan, setPins } from "../store/plan-store";
import { whose } from "../words";

/** Of a full-time week. */
const DAY = 0.2;
const USUAL_AGE = 60;

function dayLess(person: JsonObject | undefined, ageNow: number, from: number): JsonObject[] {
  const given = rowsAt(person, "work_share");
  const steps =
    given.length > 0 ? given : [{ age: ageNow, value: numberAt(person, "work_share") ?? 1 }];
  const then = steps.findLast(({ age }) => Number(age) <= from) ?? steps[0];
  const later = [{ ...then, age: from }, ...steps.filter(({ age }) => Number(age) > from)];
  return [
    ...steps.filter(({ age }) => Number(age) < from),
    ...later.map(({ age, value }: JsonObject) => ({
      age,
      value: Math.max(tidy(Number(value) - DAY), 0),
    })),
  ];
}

/** Adds the what-if in which the person in the form works a day less from an age. */
export function DayLess({ result }: { result: Result }): VNode | null {
  const words = t().whatIfs.dayLess;
  const [typed, setTyped] = useState<number | undefined>(undefined);
  const all = peopleIn(result);
  const index = all.length > 1 ? shownPerson.value : 0;
  const person = all[index];
  if (!person || person.retirement_age <= person.age || !people.value[index]?.wage) return null;
  const [min, max] = [Math.floor(person.age), Math.ceil(person.retirement_age) - 1];
  const from = Math.min(Math.max(typed ?? USUAL_AGE, min), max);
  function compare(): void {
    const scenario = withValues(plan.value.scenario, {
      [`people[${index}].work_share`]: dayLess(people.value[index], min, from),
      label: words.name(from),
    });
    setPins([...pins.value, { ...plan.value, scenario }]);
  }
  return (
    <div class="day-less no-print">
      <NumberField
        label={whose(words.label, index, all.length)}
        whole
        min={min}
        max={max}
        value={from}
        onChange={setTyped}
      />
      <button type="button" disabled={pins.value.length >= MOST_PINS} onClick={compare}>
        {words.compare}
      </button>
    </div>
  );
}
