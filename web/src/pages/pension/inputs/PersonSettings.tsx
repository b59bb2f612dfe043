import type { VNode } from "preact";
import { numberAt, rowsAt, valueAt } from "../../../engine/scenario";
import { t } from "../../../i18n";
import { CheckField, Fold } from "../../../ui/fields";
import { NumberField } from "../../../ui/NumberField";
import { RowsEditor } from "../../../ui/RowsEditor";
import { Providers } from "../overview/Providers";
import { ruleOf } from "../store/countries";
import { choiceIn, numberIn, rangeOf, settingIn } from "../store/fields";
import { isMemberOfFund } from "../store/funds";
import { ownerIn } from "../store/plan";
import { country, people, plan, scenario, setAbout, setField } from "../store/plan-store";
import { inCountry } from "../words";
import { FundChoice, OtherPots, RightConversion, StatementFields } from "./FundSettings";
import type { PersonProps } from "./MainInputs";
import { AssumedField, moneySpec, PlanChoice, PlanField, PlanSteps, VaryByAge } from "./PlanField";

const MONTH = 1 / 12;

function Rights({ person, filled }: PersonProps): VNode {
  const words = t().settings.rights;
  const path = `${person}.rights`;
  return (
    <div data-path={path}>
      <RowsEditor
        label={words.label}
        hint={words.hint}
        addLabel={words.add}
        rows={rowsAt(scenario.value, path)}
        most={rangeOf(path).max}
        newRow={() => ({ amount: 0 })}
        onChange={(rows) => setField(path, rows)}
      >
        {(row, change, index) => (
          <>
            <NumberField
              label={words.amount}
              {...rangeOf(`${path}[].amount`)}
              {...moneySpec()}
              value={numberIn(scenario.value, `${path}[${index}].amount`)}
              onChange={(amount) => change({ ...row, amount })}
            />
            <NumberField
              label={t().field.fromAge}
              {...rangeOf(`${path}[].from_age`)}
              {...(!!row.until_age && { max: Number(row.until_age) - MONTH })}
              kind="age"
              path={`${path}[${index}].from_age`}
              placeholder={t().inputs.usual}
              assumed={filled?.state_pension_age}
              value={numberAt(row, "from_age")}
              onChange={(age) => change({ ...row, from_age: age })}
            />
            <NumberField
              label={words.untilAge}
              {...rangeOf(`${path}[].until_age`)}
              min={(numberAt(row, "from_age") ?? filled?.state_pension_age ?? 0) + MONTH}
              kind="age"
              path={`${path}[${index}].until_age`}
              placeholder={words.forLife}
              value={numberAt(row, "until_age")}
              onChange={(age) => change({ ...row, until_age: age, conversion: undefined })}
            />
            {people.value.length > 1 && (
              <NumberField
                label={words.partnerPension}
                {...rangeOf(`${path}[].partner_pension`)}
                {...moneySpec()}
                value={numberIn(scenario.value, `${path}[${index}].partner_pension`)}
                onChange={(amount) => change({ ...row, partner_pension: amount })}
              />
            )}
            <CheckField
              label={words.indexed}
              checked={row.indexed !== false}
              onChange={(indexed) => change({ ...row, indexed })}
            />
            <CheckField
              label={words.movable}
              checked={row.movable !== false}
              onChange={(movable) => change({ ...row, movable })}
            />
            <RightConversion person={person} path={`${path}[${index}]`} row={row} change={change} />
          </>
        )}
      </RowsEditor>
    </div>
  );
}

function FromOverview({ index }: { index: number }): VNode | null {
  const overview = plan.value.about[index]?.overview;
  if (!overview) return null;
  return (
    <>
      <Providers
        overview={overview}
        owner={ownerIn(plan.value, index)}
        onChange={(changed) => setAbout(index, { overview: changed })}
      />
      <button type="button" class="link" onClick={() => setAbout(index, { overview: undefined })}>
        {t().overview.remove}
      </button>
    </>
  );
}

function Earned(props: PersonProps): VNode {
  const { index, person, filled } = props;
  const words = t().settings;
  const state = inCountry(country.value);
  return (
    <Fold onDemand title={state.earnedTitle}>
      <FromOverview index={index} />
      <Rights {...props} />
      <AssumedField
        path={`${person}.state_pension`}
        label={state.amount}
        hint={words.stateHint}
        {...moneySpec()}
        assumed={filled?.state_pension}
      />
      <AssumedField
        path={`${person}.state_pension_age`}
        label={state.age}
        kind="age"
        assumed={filled?.state_pension_age}
      />
      <PlanField path={`${person}.years_abroad`} {...words.yearsAbroad} />
    </Fold>
  );
}

function Work({ person }: PersonProps): VNode {
  const fullTime = settingIn({}, `${person}.work_share`);
  const words = t().settings;
  return (
    <Fold onDemand title={words.workTitle}>
      <CheckField
        label={words.selfEmployed}
        checked={valueAt(scenario.value, `${person}.self_employed`) === true}
        onChange={(is) => setField(`${person}.self_employed`, is || undefined)}
      />
      <PlanSteps path={`${person}.work_share`} {...words.workShare} assumed={fullTime} />
      <VaryByAge person={person} name="work_share" assumed={fullTime} label={words.varyWork} />
      <PlanSteps
        path={`${person}.real_growth`}
        {...words.growth}
        assumed={settingIn({}, `${person}.real_growth`)}
      />
    </Fold>
  );
}

function Scheme({ person, filled }: PersonProps): VNode {
  const words = t().settings;
  const scheme = `${person}.scheme`;
  const most = ruleOf(country.value, "limits.contribution_rate");
  const rate = filled?.contribution_rate;
  return (
    <Fold onDemand title={words.schemeTitle}>
      {country.value === "nl" && <FundChoice person={person} />}
      <PlanSteps
        path={`${scheme}.contribution_rate`}
        label={words.contribution.label}
        hint={inCountry(country.value).contributionHint}
        assumed={rate}
        max={most}
      />
      <VaryByAge
        person={person}
        name="scheme.contribution_rate"
        assumed={rate ?? 0}
        label={words.varyContribution}
      />
      <AssumedField
        path={`${scheme}.own_share`}
        {...words.ownShare}
        kind="percent"
        assumed={filled?.own_share}
      />
      <AssumedField
        path={`${scheme}.franchise`}
        {...inCountry(country.value).franchise}
        {...moneySpec()}
        assumed={filled?.franchise}
      />
      <AssumedField
        path={`${scheme}.wage_cap`}
        {...words.wageCap}
        {...moneySpec()}
        assumed={ruleOf(country.value, "usual.wage_cap")}
      />
      <AssumedField path={`${scheme}.fee`} {...words.fee} kind="percent" assumed={filled?.fee} />
    </Fold>
  );
}

function Payout({ person, filled }: PersonProps): VNode {
  const words = t().settings;
  const scheme = `${person}.scheme`;
  const chooses = !isMemberOfFund(valueAt(scenario.value, person));
  const isVariable = chooses && choiceIn(scenario.value, `${scheme}.payout`) === "variable_annuity";
  const stop = numberAt(scenario.value, `${person}.retirement_age`) ?? filled?.retirement_age;
  const start = numberAt(scenario.value, `${person}.pension_age`);
  return (
    <Fold onDemand title={words.payoutTitle}>
      {chooses && (
        <PlanChoice path={`${scheme}.payout`} {...words.payout} options={words.payouts} />
      )}
      {isVariable && (
        <>
          <PlanField
            path={`${scheme}.smoothing_years`}
            {...words.smoothing}
            unit={words.years}
            max={ruleOf(country.value, "limits.smoothing_years")}
          />
          <PlanField path={`${scheme}.fixed_decrease`} {...words.decrease} kind="percent" />
        </>
      )}
      <AssumedField
        path={`${person}.pension_age`}
        {...words.pensionAge}
        kind="age"
        assumed={filled?.pension_age ?? stop}
      />
      {start !== undefined && stop !== undefined && start < stop && (
        <PlanField path={`${person}.drawn_share`} {...words.drawnShare} kind="percent" />
      )}
      <PlanChoice path={`${scheme}.bridge`} {...words.bridge} options={words.bridges} />
      {people.value.length > 1 && (
        <AssumedField
          path={`${scheme}.partner_pension`}
          {...words.partnerPension}
          kind="percent"
          assumed={filled?.partner_pension}
        />
      )}
      <PlanField path={`${scheme}.payout_cost`} {...words.payoutCost} kind="percent" />
    </Fold>
  );
}

export function PersonSettings(props: PersonProps): VNode {
  return (
    <div class="folds">
      <Earned {...props} />
      <Work {...props} />
      <Scheme {...props} />
      <Payout {...props} />
      <OtherPots person={props.person} fee={props.filled?.fee} />
      <StatementFields person={props.person} />
    </div>
  );
}
