import type { VNode } from "preact";
import { numberAt } from "../../engine/scenario";
import { t } from "../../i18n";
import { NumberField } from "../../ui/NumberField";
import { moneySpec, PlanField, PlanSteps } from "./PlanField";
import { canUndo, isExample, planYear, reset, scenario, setField, undo } from "./plan-store";

export function MainInputs(): VNode {
  const words = t().inputs;
  const year = planYear.value;
  const age = numberAt(scenario.value, "person.age");
  return (
    <>
      <div class="card-head">
        <h2>{words.title}</h2>
        {isExample.value && !canUndo.value ? (
          <p class="badge">{words.example}</p>
        ) : (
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
      <NumberField
        label={words.birthYear}
        path="person.age"
        kind="year"
        whole
        min={year - 100}
        max={year - 18}
        slider={[year - 75, year - 18, 1]}
        value={age === undefined ? undefined : year - Math.round(age)}
        onChange={(born) => setField("person.age", year - (born ?? year))}
      />
      <PlanField
        path="income.wage"
        label={words.wage}
        {...moneySpec()}
        slider={[0, 150_000, 1000]}
      />
      <PlanField
        path="person.wealth"
        label={words.pot}
        {...moneySpec()}
        slider={[0, 600_000, 5000]}
      />
      <PlanSteps
        path="scheme.contribution_rate"
        {...words.contribution}
        fallback={0}
        min={0}
        max={1}
        slider={[0, 0.4, 0.005]}
      />
      <PlanField
        path="person.retirement_age"
        label={words.retirementAge}
        min={40}
        max={85}
        slider={[55, 75, 1]}
      />
    </>
  );
}
