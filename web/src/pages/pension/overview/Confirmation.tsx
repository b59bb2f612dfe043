import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { locale } from "../../../app/settings";
import { entriesOf } from "../../../engine/entries";
import { rowsAt, textAt } from "../../../engine/scenario";
import type { Overview } from "../../../engine/types";
import { longAge } from "../../../format/ages";
import { monthName } from "../../../format/months";
import { t } from "../../../i18n";
import { Dialog } from "../../../ui/Dialog";
import { CheckField, Toggle } from "../../../ui/fields";
import { Notice } from "../../../ui/Notice";
import type { Import } from "../store/household";
import { importedFrom, statePensionIn } from "../store/imported";
import { ownerIn, type Plan } from "../store/plan";
import { euros, Providers } from "./Providers";

const INCOMPLETE = ["provider_did_not_answer", "provider_without_data"];

export interface ImportProps {
  plan: Plan;
  /** Whose fields are in view. */
  index: number;
  /** Whether the household and the file's owner have been asked for already. */
  isSettled?: boolean;
  onImport(taken: Import): void;
}

function typedBirth({ scenario, examples }: Plan, index: number): string | undefined {
  const path = `people[${index}].born`;
  return examples.includes(path) ? undefined : textAt(scenario, path);
}

/** The one who was born in that month, or else one who has no overview yet. */
function likelyOwner({ plan, index }: ImportProps, born: string | undefined): number {
  const inTurn = rowsAt(plan.scenario, "people").length > 1 ? [index, 1 - index] : [index];
  return (
    inTurn.find((each) => born !== undefined && typedBirth(plan, each) === born) ??
    inTurn.find((each) => !plan.about[each]?.overview) ??
    index
  );
}

export function Confirmation(props: ImportProps & { read: Overview; onClose(): void }): VNode {
  const words = t().overview;
  const { read, plan, isSettled, onClose } = props;
  const { born } = read.person;
  const isCouple = rowsAt(plan.scenario, "people").length > 1;
  const [overview, setOverview] = useState(importedFrom(read));
  const [together, setTogether] = useState(isCouple || (!isSettled && !!read.household.together));
  const [chosen, setChosen] = useState(isSettled ? props.index : likelyOwner(props, born));
  const index = together ? chosen : 0;
  const statePension = statePensionIn(overview, together);
  const typed = typedBirth(plan, index);

  function confirm(): void {
    props.onImport({ overview, index, born, together });
    onClose();
  }

  return (
    <Dialog title={index === 0 ? words.title : words.partnersTitle} onClose={onClose}>
      {read.warnings.some(({ code }) => INCOMPLETE.includes(code)) && (
        <Notice tone="error">{words.incomplete}</Notice>
      )}
      {entriesOf(words.unused).map(([kind, say]) => {
        const amounts = read.unused
          .filter((each) => each.kind === kind)
          .map(({ amount }) => euros(amount));
        return amounts.length > 0 && <Notice key={kind}>{say(amounts.join(", "))}</Notice>;
      })}
      {!isSettled && !isCouple && (
        <CheckField label={words.together} checked={together} onChange={setTogether} />
      )}
      {!isSettled && together && (
        <Toggle
          label={words.whose}
          value={index}
          options={[
            [0, words.mine],
            [1, words.partners],
          ]}
          onChange={(whose: number) => setChosen(whose)}
        />
      )}
      {born && (
        <p>
          {words.born(monthName(born, locale.value))}{" "}
          {typed && typed !== born && words.otherBirth(monthName(typed, locale.value))}
        </p>
      )}
      <p>
        {statePension === undefined
          ? words.noStatePension
          : words.statePension(
              euros(statePension),
              overview.stateAge === undefined ? undefined : longAge(overview.stateAge),
            )}
      </p>
      <Providers
        overview={overview}
        owner={{ ...ownerIn(plan, index), together }}
        onChange={setOverview}
      />
      <p class="hint">
        {plan.about[index]?.overview && words.replaces} {words.privacy}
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
