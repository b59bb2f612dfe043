import type { VNode } from "preact";
import { longAge } from "../../../format/ages";
import { moneyIn } from "../../../format/numbers";
import { t } from "../../../i18n";
import { CheckField } from "../../../ui/fields";
import {
  canConvert,
  type Imported,
  type Owner,
  type Provider,
  type Role,
  roleOf,
} from "../store/imported";

export const euros = (amount: number): string => moneyIn("EUR", amount);

function describe(provider: Provider): { label: string; hint: string } {
  const words = t().overview;
  const age = (value: number | undefined): string | undefined =>
    value ? longAge(value) : undefined;
  const payments = provider.rights.map((each) =>
    words.payment(euros(each.amount), age(each.from_age), age(each.until_age)),
  );
  const forPartner = provider.rights.at(-1)?.partner_pension;
  const hints = [
    provider.is_contribution && words.probablyPot,
    provider.only_alone && words.onlyAlone,
    provider.only_reachable && words.onlyReachable,
    forPartner !== undefined && words.forPartner(euros(forPartner)),
    provider.is_partner_insured && words.insured,
  ];
  return {
    label: `${provider.name || words.unnamed}: ${payments.join("; ")}`,
    hint: hints.filter(Boolean).join(" "),
  };
}

interface Props {
  overview: Imported;
  owner: Owner;
  onChange(overview: Imported): void;
}

/** An overview's pensions, with whether and how each counts. */
export function Providers({ overview, owner, onChange }: Props): VNode | null {
  const words = t().overview;
  const { providers } = overview;
  if (providers.length === 0) return null;
  const one = (provider: Provider, index: number): VNode => {
    const role = roleOf(provider, owner);
    const choose = (chosen: Role): void =>
      onChange({ ...overview, providers: providers.with(index, { ...provider, role: chosen }) });
    return (
      <div key={index} class="provider">
        <CheckField
          {...describe(provider)}
          checked={role !== "leftOut"}
          onChange={(counts) => choose(counts ? "pension" : "leftOut")}
        />
        {role !== "leftOut" && canConvert(provider, owner.person) && (
          <CheckField
            label={t().fund.converts}
            checked={role === "converts"}
            onChange={(converts) => choose(converts ? "converts" : "pension")}
          />
        )}
      </div>
    );
  };
  return (
    <fieldset class="rows">
      <legend>{words.rights}</legend>
      <p class="hint">{words.rightsHint}</p>
      {providers.map((each, index) => !(each.only_alone && owner.together) && one(each, index))}
      <CheckField
        label={words.indexed}
        checked={overview.indexed ?? true}
        onChange={(indexed) => onChange({ ...overview, indexed })}
      />
    </fieldset>
  );
}
