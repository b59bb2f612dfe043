import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { numberAt, textAt, valueAt } from "../../../engine/scenario";
import { money } from "../../../format/numbers";
import { t } from "../../../i18n";
import { formGeneration } from "../../../ui/form-state";
import { MonthField } from "../../../ui/MonthField";
import { Notice } from "../../../ui/Notice";
import { NumberField } from "../../../ui/NumberField";
import type { FilledIn } from "../answers/figures";
import { rangeOf, settingIn } from "../store/fields";
import { country, joinedScenario, scenario, setField, setFields, today } from "../store/plan-store";
import { wageLabel } from "../words";
import { holidayAllowance, looksMonthly, perYear } from "./monthly-wage";
import { AssumedField, badgeOf, birthRange, moneySpec, PlanField } from "./PlanField";

export interface PersonProps {
  index: number;
  /** Such as "people[0]". */
  person: string;
  /** What the rules filled in, once there is a result. */
  filled: FilledIn | undefined;
}

function Wage({ person }: { person: string }): VNode {
  const path = `${person}.wage`;
  const isProfit = valueAt(scenario.value, `${person}.self_employed`) === true;
  const words = t().inputs;
  const wage = settingIn(scenario.value, path);
  const [confirmed, setConfirmed] = useState<number | undefined>(undefined);
  const yearly = perYear(wage, isProfit ? 0 : holidayAllowance(country.value));
  const takeAsMonthly = (): void => {
    formGeneration.value += 1;
    setField(path, yearly);
    setConfirmed(yearly);
  };
  return (
    <>
      <PlanField
        path={path}
        label={wageLabel(valueAt(scenario.value, person))}
        {...moneySpec()}
        slider={[0, 150_000, 1000]}
      />
      {looksMonthly(wage) && wage !== confirmed && (
        <Notice
          actions={[
            { label: words.yesMonth(money(yearly)), run: takeAsMonthly },
            { label: words.noYear, run: () => setConfirmed(wage) },
          ]}
        >
          {words.isMonth(money(wage))}
        </Notice>
      )}
    </>
  );
}

function Pot({ person, filled }: PersonProps): VNode {
  const words = t().inputs;
  const path = `${person}.pot`;
  const since = numberAt(joinedScenario.value, `${person}.contributed_since`);
  const isEstimate = since !== undefined;
  return (
    <NumberField
      path={path}
      label={words.pot}
      {...rangeOf(path)}
      hint={isEstimate ? words.potEstimate(since) : undefined}
      badge={isEstimate ? words.estimate : badgeOf(path)}
      {...moneySpec()}
      slider={[0, 600_000, 5000]}
      assumed={isEstimate ? filled?.pot : undefined}
      value={isEstimate ? undefined : settingIn(scenario.value, path)}
      onChange={(pot) => setFields({ [path]: pot, [`${person}.contributed_since`]: undefined })}
    />
  );
}

export function MainInputs(props: PersonProps): VNode {
  const { person, filled } = props;
  const words = t().inputs;
  const born = `${person}.born`;
  const hasStopped = filled !== undefined && filled.retirement_age <= filled.age;
  const has = (name: string): boolean => !!numberAt(scenario.value, `${person}.${name}`);
  return (
    <>
      <MonthField
        path={born}
        label={words.born}
        badge={badgeOf(born)}
        {...birthRange(today.value)}
        value={textAt(scenario.value, born)}
        onChange={(month) => setField(born, month)}
      />
      {(hasStopped || has("pension_now")) && (
        <PlanField path={`${person}.pension_now`} {...words.pensionNow} {...moneySpec()} perMonth />
      )}
      <Wage person={person} />
      <Pot {...props} />
      <AssumedField
        path={`${person}.retirement_age`}
        {...words.retirementAge}
        kind="age"
        assumed={filled?.state_pension_age}
        slider={[55, 75, 0.25]}
      />
      {(!hasStopped || has("scheme.fixed_contribution")) && (
        <PlanField
          path={`${person}.scheme.fixed_contribution`}
          {...words.fixedContribution}
          {...moneySpec()}
          perMonth
          slider={[0, 18_000, 300]}
        />
      )}
    </>
  );
}
