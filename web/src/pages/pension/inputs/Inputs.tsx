import type { VNode } from "preact";
import type { JsonObject } from "../../../engine/types";
import { t } from "../../../i18n";
import { Badge } from "../../../ui/Badge";
import { Toggle } from "../../../ui/fields";
import type { FilledIn } from "../answers/figures";
import { ImportOverview } from "../overview/ImportOverview";
import {
  addPartner,
  PARTNER_STAND_INS,
  removePartner,
  shownPerson,
  withPartner,
} from "../store/household";
import {
  canUndo,
  country,
  examples,
  isExample,
  people,
  replacePlans,
  reset,
  scenario,
  undo,
} from "../store/plan-store";
import { HouseholdSettings } from "./HouseholdSettings";
import { MainInputs } from "./MainInputs";
import { PersonSettings } from "./PersonSettings";

function Import({ index }: { index: number }): VNode {
  const all = people.value;
  const path = `people[${index}]`;
  // The example's pot is nobody's, so it must not keep an invested pension out.
  const isOwnPot = !examples.value.includes(`${path}.pot`);
  function take(
    person: JsonObject,
    { together, hasBirth }: { together: boolean; hasBirth: boolean },
  ): void {
    const adds = together && all.length === 1;
    const settled = [`${path}.pot`, hasBirth && `${path}.born`];
    replacePlans({
      scenario: { ...scenario.value, people: adds ? withPartner(person) : all.with(index, person) },
      examples: [
        ...examples.value.filter((each) => !settled.includes(each)),
        ...(adds ? PARTNER_STAND_INS : []),
      ],
    });
  }
  const person = { ...all[index], ...(!isOwnPot && { pot: 0 }) };
  return <ImportOverview person={person} together={all.length > 1 || undefined} onImport={take} />;
}

export function Inputs({ filled }: { filled: FilledIn[] }): VNode {
  const words = t().inputs;
  const isCouple = people.value.length > 1;
  const index = isCouple ? shownPerson.value : 0;
  const props = { person: `people[${index}]`, filled: filled[index] };
  return (
    <section class="card inputs" aria-label={words.title}>
      <div class="card-head">
        <h2>{words.title}</h2>
        {isExample.value && <Badge text={words.example} />}
        {(!isExample.value || canUndo.value) && (
          <div>
            <button type="button" class="link" disabled={!canUndo.value} onClick={undo}>
              {words.undo}
            </button>
            <button type="button" class="link" onClick={reset}>
              {words.reset}
            </button>
          </div>
        )}
      </div>
      {isCouple && (
        <Toggle
          label={words.whose}
          value={index}
          options={[
            [0, t().who.you],
            [1, t().who.partner],
          ]}
          onChange={(chosen) => {
            shownPerson.value = chosen;
          }}
        />
      )}
      <div key={index}>
        <MainInputs {...props} />
        {(!isCouple || index === 1) && (
          <button
            type="button"
            class="link"
            data-path="people"
            onClick={isCouple ? removePartner : addPartner}
          >
            {isCouple ? words.removePartner : words.addPartner}
          </button>
        )}
        {country.value === "nl" && <Import index={index} />}
        <PersonSettings {...props} />
      </div>
      <HouseholdSettings />
    </section>
  );
}
