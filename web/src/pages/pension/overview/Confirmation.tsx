import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { locale } from "../../../app/settings";
import { numberAt, rowsAt, withValues } from "../../../engine/scenario";
import type { JsonObject, Overview } from "../../../engine/types";
import { longAge } from "../../../format/ages";
import { monthName } from "../../../format/months";
import { moneyIn } from "../../../format/numbers";
import { t } from "../../../i18n";
import { Dialog } from "../../../ui/Dialog";
import { CheckField } from "../../../ui/fields";
import { Notice } from "../../../ui/Notice";

type Provider = Overview["providers"][number];

const INCOMPLETE = ["provider_did_not_answer", "provider_without_data"];

export interface ImportProps {
  person: JsonObject;
  /** Left out, the file or the user says whether the person has a partner. */
  together: boolean | undefined;
  onImport(person: JsonObject, about: { together: boolean; hasBirth: boolean }): void;
}

interface Choices {
  together: boolean;
  /** Per right: whether it counts beside the pot. */
  counted: boolean[];
  indexed: boolean;
}

const euros = (amount: number): string => moneyIn("EUR", amount);

function statePensionIn(overview: Overview, together: boolean): number | undefined {
  return overview.household[together ? "state_pension_together" : "state_pension_alone"];
}

/** Only the month of birth, amounts and ages go into the scenario. */
function withOverview(person: JsonObject, overview: Overview, choices: Choices): JsonObject {
  const rights = overview.providers
    .filter((provider, i) => choices.counted[i] && !(provider.only_alone && choices.together))
    .flatMap((provider) =>
      provider.rights.map((right) => ({ ...right, indexed: choices.indexed })),
    );
  return withValues(person, {
    rights,
    born: overview.person.born ?? person.born,
    contributed_since: undefined,
    // Pensions in payment are among the rights.
    ...(rights.some((right) => right.from_age === 0) && { pension_now: undefined }),
    state_pension: statePensionIn(overview, choices.together),
    state_pension_age: overview.person.state_pension_age ?? person.state_pension_age,
  });
}

function describe(right: Provider): { label: string; hint: string } {
  const words = t().overview;
  const age = (value: number | undefined): string | undefined =>
    value ? longAge(value) : undefined;
  const payments = right.rights.map((each) =>
    words.payment(euros(each.amount), age(each.from_age), age(each.until_age)),
  );
  const forPartner = right.rights.at(-1)?.partner_pension;
  const hints = [
    right.is_contribution && words.probablyPot,
    right.only_alone && words.onlyAlone,
    right.only_reachable && words.onlyReachable,
    forPartner !== undefined && words.forPartner(euros(forPartner)),
  ];
  return {
    label: `${right.name || words.unnamed}: ${payments.join("; ")}`,
    hint: hints.filter(Boolean).join(" "),
  };
}

export function Confirmation(props: ImportProps & { overview: Overview; onClose(): void }): VNode {
  const words = t().overview;
  const { overview, person, onClose } = props;
  const rights = overview.providers;
  const { born } = overview.person;
  const hasPot = (numberAt(person, "pot") ?? 0) > 0;
  const [choices, setChoices] = useState<Choices>({
    together: props.together ?? overview.household.together ?? false,
    counted: rights.map((right) => !(right.is_contribution && hasPot)),
    indexed: true,
  });
  const statePension = statePensionIn(overview, choices.together);
  const stateAge = overview.person.state_pension_age;

  function confirm(): void {
    props.onImport(withOverview(person, overview, choices), {
      together: choices.together,
      hasBirth: born !== undefined,
    });
    onClose();
  }

  return (
    <Dialog title={words.title} onClose={onClose}>
      {overview.warnings.some(({ code }) => INCOMPLETE.includes(code)) && (
        <Notice tone="error">{words.incomplete}</Notice>
      )}
      {born && <p>{words.born(monthName(born, locale.value))}</p>}
      {props.together === undefined && (
        <CheckField
          label={words.together}
          checked={choices.together}
          onChange={(together) => setChoices({ ...choices, together })}
        />
      )}
      <p>
        {statePension === undefined
          ? words.noStatePension
          : words.statePension(
              euros(statePension),
              stateAge === undefined ? undefined : longAge(stateAge),
            )}
      </p>
      {rights.length > 0 && (
        <>
          <fieldset class="rows">
            <legend>{words.rights}</legend>
            <p class="hint">{words.rightsHint}</p>
            {rights.map(
              (right, i) =>
                !(right.only_alone && choices.together) && (
                  <CheckField
                    key={i}
                    {...describe(right)}
                    checked={choices.counted[i] ?? false}
                    onChange={(counted) =>
                      setChoices({ ...choices, counted: choices.counted.with(i, counted) })
                    }
                  />
                ),
            )}
          </fieldset>
          <CheckField
            label={words.indexed}
            checked={choices.indexed}
            onChange={(indexed) => setChoices({ ...choices, indexed })}
          />
        </>
      )}
      <p class="hint">
        {rowsAt(person, "rights").length > 0 && words.replaces} {words.privacy}
      </p>
      <div class="actions">
        <button type="button" class="primary" onClick={confirm}>
          {words.confirm}
        </button>
        <button type="button" onClick={onClose}>
          {t().app.cancel}
        </button>
      </div>
    </Dialog>
  );
}
