import type { VNode } from "preact";
import { t } from "../../../i18n";
import { Badge } from "../../../ui/Badge";
import { FoldOnPhone } from "../../../ui/FoldOnPhone";
import { Toggle } from "../../../ui/fields";
import type { FilledIn } from "../answers/figures";
import { ImportOverview } from "../overview/ImportOverview";
import { addPartner, removePartner, shownPerson, takeOverview } from "../store/household";
import { canUndo, country, isExample, people, plan, reset, undo } from "../store/plan-store";
import { HouseholdSettings } from "./HouseholdSettings";
import { MainInputs } from "./MainInputs";
import { PersonSettings } from "./PersonSettings";

export function Inputs({ filled }: { filled: FilledIn[] }): VNode {
  const words = t().inputs;
  const isCouple = people.value.length > 1;
  const index = isCouple ? shownPerson.value : 0;
  const props = { index, person: `people[${index}]`, filled: filled[index] };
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
      </div>
      <FoldOnPhone title={words.more}>
        {country.value === "nl" && (
          <ImportOverview plan={plan.value} index={index} onImport={takeOverview} />
        )}
        <PersonSettings key={index} {...props} />
        <HouseholdSettings />
      </FoldOnPhone>
    </section>
  );
}
