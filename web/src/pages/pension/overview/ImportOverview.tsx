import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { asFailure } from "../../../engine/failure";
import { numberAt, rowsAt, withValue } from "../../../engine/scenario";
import type { JsonObject, Problem } from "../../../engine/types";
import { money, plain } from "../../../format/numbers";
import { explain, t } from "../../../i18n";
import { readText } from "../../../sharing/files";
import { Dialog } from "../../../ui/Dialog";
import { CheckField, FileButton, SelectField } from "../../../ui/fields";
import { Notice } from "../../../ui/Notice";
import { replaceScenario, scenario } from "../plan-store";
import { type Overview, type Right, readOverview } from "./read-overview";

interface Choices {
  household: "single" | "together";
  /** Per right: whether it counts beside the pot. */
  counted: boolean[];
  indexed: boolean;
}

/** Only amounts and ages go into the scenario. */
function withOverview(plan: JsonObject, overview: Overview, choices: Choices): JsonObject {
  const pensions = overview.rights
    .filter((_, i) => choices.counted[i])
    .flatMap((right) => right.payments)
    .map(({ amount, fromAge, untilAge }) => ({
      amount,
      from_age: fromAge,
      until_age: untilAge,
      indexed: choices.indexed,
    }));
  const next = withValue(plan, "income.other_pensions", pensions);
  const amount = overview.statePension?.[choices.household];
  if (amount === undefined) return next;
  const age = overview.statePension?.age ?? numberAt(plan, "person.age");
  return withValue(
    withValue(next, "income.state_pension", amount),
    "income.state_pension_age",
    age,
  );
}

function describeRight(right: Right): string {
  const words = t().overview;
  const age = (value: number | undefined): string | undefined => (value ? plain(value) : undefined);
  const payments = right.payments.map((payment) =>
    words.payment(money(payment.amount), age(payment.fromAge), age(payment.untilAge)),
  );
  return `${right.provider || words.unnamed}: ${payments.join("; ")}`;
}

function Confirmation({ overview, onClose }: { overview: Overview; onClose(): void }): VNode {
  const words = t().overview;
  const { statePension, rights } = overview;
  const households = (["single", "together"] as const).filter(
    (name) => statePension?.[name] !== undefined,
  );
  const hasPot = (numberAt(scenario.value, "person.wealth") ?? 0) > 0;
  const [choices, setChoices] = useState<Choices>({
    household: households[0] ?? "single",
    counted: rights.map((right) => !(right.isContribution && hasPot)),
    indexed: true,
  });

  function confirm(): void {
    replaceScenario(withOverview(scenario.value, overview, choices));
    onClose();
  }

  return (
    <Dialog title={words.title} onClose={onClose}>
      {overview.incomplete && <Notice tone="error">{words.incomplete}</Notice>}
      {statePension ? (
        <SelectField
          label={words.statePension(
            statePension.age === undefined ? undefined : plain(statePension.age),
          )}
          value={choices.household}
          options={households.map((name) => [name, words[name](money(statePension[name] ?? 0))])}
          onChange={(name) =>
            setChoices({ ...choices, household: name === "single" ? "single" : "together" })
          }
        />
      ) : (
        <p>{words.noStatePension}</p>
      )}
      {rights.length > 0 && (
        <fieldset class="rows">
          <legend>{words.rights}</legend>
          <p class="hint">{words.rightsHint}</p>
          {rights.map((right, i) => (
            <CheckField
              key={i}
              label={describeRight(right)}
              hint={right.isContribution ? words.probablyPot : undefined}
              checked={choices.counted[i] ?? false}
              onChange={(counted) =>
                setChoices({ ...choices, counted: choices.counted.with(i, counted) })
              }
            />
          ))}
        </fieldset>
      )}
      {rights.length > 0 && (
        <CheckField
          label={words.indexed}
          checked={choices.indexed}
          onChange={(indexed) => setChoices({ ...choices, indexed })}
        />
      )}
      <p class="hint">
        {rowsAt(scenario.value, "income.other_pensions").length > 0 && words.replaces}{" "}
        {words.privacy}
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

export function ImportOverview(): VNode {
  const [overview, setOverview] = useState<Overview | undefined>(undefined);
  const [problem, setProblem] = useState<Problem | undefined>(undefined);

  async function read(file: File): Promise<void> {
    setProblem(undefined);
    try {
      setOverview(readOverview(await readText(file)));
    } catch (error) {
      setProblem(asFailure(error));
    }
  }

  return (
    <div class="import no-print">
      <FileButton label={t().overview.button} accept=".json,.xml" onFile={read} />
      {problem && (
        <Notice tone="error">
          {explain(problem)} {t().overview.unchanged}
        </Notice>
      )}
      {overview && <Confirmation overview={overview} onClose={() => setOverview(undefined)} />}
    </div>
  );
}
