import type { VNode } from "preact";
import { CURRENCIES, choose, currency, sharedCurrency } from "../../app/settings";
import { numberAt, rowsAt, valueAt } from "../../engine/scenario";
import { t } from "../../i18n";
import { CheckField, Fold, SelectField } from "../../ui/fields";
import { NumberField } from "../../ui/NumberField";
import { RowsEditor } from "../../ui/RowsEditor";
import { moneySpec, PlanChoice, PlanField, PlanSteps, VaryByAge } from "./PlanField";
import { scenario, setField } from "./plan-store";

function OtherPensions(): VNode {
  const words = t().settings.otherPensions;
  const path = "income.other_pensions";
  const retirementAge = numberAt(scenario.value, "person.retirement_age") ?? 67;
  return (
    <RowsEditor
      label={words.label}
      hint={words.hint}
      addLabel={words.add}
      rows={rowsAt(scenario.value, path)}
      most={50}
      newRow={() => ({ amount: 0, from_age: retirementAge, indexed: true })}
      onChange={(rows) => setField(path, rows)}
    >
      {(row, change, index) => (
        <>
          <NumberField
            label={words.amount}
            {...moneySpec()}
            value={numberAt(row, "amount")}
            onChange={(amount) => change({ ...row, amount })}
          />
          <NumberField
            label={t().field.fromAge}
            min={0}
            max={120}
            value={numberAt(row, "from_age")}
            onChange={(age) => change({ ...row, from_age: age })}
          />
          <NumberField
            label={words.untilAge}
            path={`${path}[${index}].until_age`}
            placeholder={words.forLife}
            min={0}
            max={121}
            value={numberAt(row, "until_age")}
            onChange={(age) => change({ ...row, until_age: age })}
          />
          <CheckField
            label={words.indexed}
            checked={row.indexed !== false}
            onChange={(indexed) => change({ ...row, indexed })}
          />
        </>
      )}
    </RowsEditor>
  );
}

function StatePension(): VNode {
  const words = t().settings;
  return (
    <Fold title={words.pensionsTitle}>
      <PlanField path="income.state_pension" {...words.statePension} {...moneySpec()} />
      <PlanField
        path="income.state_pension_age"
        {...words.statePensionAge}
        fallback={numberAt(scenario.value, "person.retirement_age")}
        min={50}
        max={85}
      />
      <OtherPensions />
    </Fold>
  );
}

function Work(): VNode {
  const words = t().settings;
  return (
    <Fold title={words.workTitle}>
      <PlanSteps path="income.work_share" {...words.workShare} fallback={1} min={0} max={1} />
      <VaryByAge path="income.work_share" fallback={1} label={words.varyWork} />
      <PlanSteps path="income.real_growth" {...words.growth} fallback={0} min={-0.2} max={0.2} />
      <PlanField
        path="income.volatility"
        {...words.wageRisk}
        kind="percent"
        fallback={0}
        min={0}
        max={0.3}
      />
    </Fold>
  );
}

function Scheme(): VNode {
  const words = t().settings;
  const { lump_sum, ...annuities } = words.payouts;
  const isLumpSum = valueAt(scenario.value, "scheme.payout") === "lump_sum";
  return (
    <Fold title={words.schemeTitle}>
      <PlanChoice
        path="scheme.payout"
        {...words.payout}
        options={isLumpSum ? words.payouts : annuities}
      />
      <PlanField path="scheme.fee" {...words.fee} kind="percent" min={0} max={0.1} />
      <PlanField path="scheme.franchise" {...words.franchise} {...moneySpec()} />
      <PlanField path="scheme.wage_cap" {...words.wageCap} {...moneySpec()} />
      <VaryByAge path="scheme.contribution_rate" fallback={0} label={words.varyContribution} />
      <PlanChoice path="bond.kind" {...words.bondKind} options={words.bondKinds} />
      <PlanField
        path="bond.maturity"
        {...words.maturity}
        unit={words.years}
        whole
        min={1}
        max={60}
      />
    </Fold>
  );
}

export function MoreSettings(): VNode {
  const words = t().settings;
  return (
    <div class="folds">
      <StatePension />
      <Work />
      <Scheme />
      <Fold title={words.youTitle}>
        <PlanField
          path="person.risk_aversion"
          {...words.caution}
          min={0.2}
          max={40}
          slider={[1, 15, 0.5]}
        />
        <SelectField
          {...words.currency}
          value={currency.value}
          options={CURRENCIES.map((code) => [code, code])}
          onChange={(code) => {
            sharedCurrency.value = undefined;
            choose({ currency: code });
          }}
        />
      </Fold>
    </div>
  );
}
