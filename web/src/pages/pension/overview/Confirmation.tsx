import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { locale } from "../../../app/settings";
import { numberAt, rowsAt, withValues } from "../../../engine/scenario";
import type { JsonObject } from "../../../engine/types";
import { longAge } from "../../../format/ages";
import { monthName } from "../../../format/months";
import { moneyIn } from "../../../format/numbers";
import { t } from "../../../i18n";
import { Dialog } from "../../../ui/Dialog";
import { CheckField } from "../../../ui/fields";
import { Notice } from "../../../ui/Notice";
import type { Overview, Right } from "./read-overview";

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
  return overview.statePension?.[together ? "together" : "single"];
}

/** Only the month of birth, amounts and ages go into the scenario. */
function withOverview(person: JsonObject, overview: Overview, choices: Choices): JsonObject {
  const rights = overview.rights
    .filter((right, i) => choices.counted[i] && !(right.onlyAlone && choices.together))
    .flatMap(({ payments, partnerPension }) =>
      payments.map(({ amount, fromAge, untilAge }, i) => ({
        amount,
        from_age: fromAge,
        until_age: untilAge,
        indexed: choices.indexed,
        partner_pension: (i === payments.length - 1 && partnerPension) || undefined,
      })),
    );
  return withValues(person, {
    rights,
    born: overview.born ?? person.born,
    contributed_since: undefined,
    // Pensions in payment are among the rights.
    ...(rights.some((right) => right.from_age === 0) && { pension_now: undefined }),
    state_pension: statePensionIn(overview, choices.together),
    state_pension_age: overview.statePension?.age ?? person.state_pension_age,
  });
}

function describe(right: Right): { label: string; hint: string } {
  const words = t().overview;
  const age = (value: number | undefined): string | undefined =>
    value ? longAge(value) : undefined;
  const payments = right.payments.map((each) =>
    words.payment(euros(each.amount), age(each.fromAge), age(each.untilAge)),
  );
  const hints = [
    right.isContribution && words.probablyPot,
    right.onlyAlone && words.onlyAlone,
    right.onlyReachable && words.onlyReachable,
    right.partnerPension > 0 && words.forPartner(euros(right.partnerPension)),
  ];
  return {
    label: `${right.provider || words.unnamed}: ${payments.join("; ")}`,
    hint: hints.filter(Boolean).join(" "),
  };
}

export function Confirmation(props: ImportProps & { overview: Overview; onClose(): void }): VNode {
  const words = t().overview;
  const { overview, person, onClose } = props;
  const { rights, born } = overview;
  const hasPot = (numberAt(person, "pot") ?? 0) > 0;
  const [choices, setChoices] = useState<Choices>({
    together: props.together ?? overview.together ?? false,
    counted: rights.map((right) => !(right.isContribution && hasPot)),
    indexed: true,
  });
  const statePension = statePensionIn(overview, choices.together);
  const stateAge = overview.statePension?.age;

  function confirm(): void {
    props.onImport(withOverview(person, overview, choices), {
      together: choices.together,
      hasBirth: born !== undefined,
    });
    onClose();
  }

  return (
    <Dialog title={words.title} onClose={onClose}>
      {overview.incomplete && <Notice tone="error">{words.incomplete}</Notice>}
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
                !(right.onlyAlone && choices.together) && (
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
