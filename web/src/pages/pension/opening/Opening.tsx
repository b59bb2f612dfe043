import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { t } from "../../../i18n";
import { Dialog } from "../../../ui/Dialog";
import { CountryField } from "../inputs/HouseholdSettings";
import { shownPerson } from "../store/household";
import { country, replacePlans } from "../store/plan-store";
import { type Draft, householdOf, newPerson, type PersonDraft, USUAL_FIRST_AGE } from "./draft";
import { Born, BuiltUp, OptionalAmount, Work } from "./questions";

const STEPS = ["born", "household", "work", "builtUp", "partner"] as const;
type Step = (typeof STEPS)[number];

/** What a step still needs before the next one. */
function missingIn(
  step: Step,
  { first, partner }: Draft,
): "born" | "income" | "stopAge" | undefined {
  const person = step === "partner" && partner ? partner : first;
  if (!person.born) return "born";
  if (step === "work" && person.income === undefined) return "income";
  const asksWork = step === "work" || step === "partner";
  return asksWork && person.situation === "retired" && person.stopAge === undefined
    ? "stopAge"
    : undefined;
}

/** A partner of whose pension nothing is said gets the estimate, as "I don't know" gives. */
function withEstimate(person: PersonDraft): PersonDraft {
  const isBlank = [person.pot, person.earnedPension, person.imported].every(
    (value) => value === undefined,
  );
  return { ...person, knowsNothing: isBlank && person.situation === "employed" };
}

/** A few questions, one thing at a time. They make a whole new household, so no example stays. */
export function Opening({ onClose }: { onClose(): void }): VNode {
  const words = t().opening;
  const [draft, setDraft] = useState<Draft>({ country: country.value, first: newPerson() });
  const [index, setIndex] = useState(0);
  const [hasTried, setHasTried] = useState(false);
  const form = useRef<HTMLFormElement>(null);
  useLayoutEffect(() => form.current?.querySelector<HTMLElement>("h3")?.focus(), [index]);

  const step = STEPS[index] ?? "born";
  const count = draft.partner ? STEPS.length : STEPS.length - 1;
  const missing = missingIn(step, draft);
  const about = (who: "first" | "partner"): Parameters<typeof Work>[0] => ({
    person: draft[who] ?? newPerson(),
    country: draft.country,
    change: (values) => setDraft((latest) => ({ ...latest, [who]: { ...latest[who], ...values } })),
  });

  function finish(answers: Draft): void {
    const partner = answers.partner && withEstimate(answers.partner);
    replacePlans({ scenario: householdOf({ ...answers, partner }), examples: [] });
    shownPerson.value = 0;
    onClose();
    scrollTo(0, 0);
  }

  function goOn(next: Draft): void {
    const wrong = form.current?.querySelector<HTMLElement>('[aria-invalid="true"]');
    setHasTried(!wrong && missing !== undefined);
    wrong?.focus();
    if (wrong || missing) return;
    setDraft(next);
    if (index + 1 < count) setIndex(index + 1);
    else finish(next);
  }

  const mayEstimate = withEstimate(draft.first).knowsNothing;
  const questions: Record<Step, VNode> = {
    born: (
      <>
        <Born {...about("first")} />
        <CountryField
          value={draft.country}
          onChange={(chosen) => setDraft({ ...draft, country: chosen })}
        />
      </>
    ),
    household: (
      <div class="options">
        <button type="button" onClick={() => goOn({ ...draft, partner: undefined })}>
          {words.alone}
        </button>
        <button
          type="button"
          onClick={() => goOn({ ...draft, partner: draft.partner ?? newPerson() })}
        >
          {words.together}
        </button>
      </div>
    ),
    work: <Work {...about("first")} />,
    builtUp: (
      <>
        <BuiltUp {...about("first")} together={!!draft.partner} />
        <OptionalAmount
          {...words.savings}
          country={draft.country}
          value={draft.savings}
          onChange={(savings) => setDraft({ ...draft, savings })}
        />
        {mayEstimate && (
          <div class="import">
            <button
              type="button"
              onClick={() => goOn({ ...draft, first: withEstimate(draft.first) })}
            >
              {words.dontKnow}
            </button>
            <p class="hint">{words.estimateHint(USUAL_FIRST_AGE)}</p>
          </div>
        )}
      </>
    ),
    partner: (
      <>
        <Born {...about("partner")} />
        <Work {...about("partner")} />
        <BuiltUp {...about("partner")} together />
        {draft.partner?.situation === "employed" && (
          <p class="hint after">{words.partnerEstimate(USUAL_FIRST_AGE)}</p>
        )}
      </>
    ),
  };
  return (
    <Dialog title={words.title} onClose={onClose}>
      <form
        ref={form}
        class="opening"
        onSubmit={(event) => {
          event.preventDefault();
          goOn(
            step === "builtUp"
              ? { ...draft, first: { ...draft.first, knowsNothing: false } }
              : draft,
          );
        }}
      >
        <p class="hint">{words.step(index + 1, count)}</p>
        <h3 tabIndex={-1}>{words.questions[step]}</h3>
        <div key={step}>{questions[step]}</div>
        {hasTried && missing && (
          <p class="error-text" role="alert">
            {words.missing[missing]}
          </p>
        )}
        <div class="actions">
          {step !== "household" && (
            <button type="submit" class="primary">
              {index + 1 < count ? words.next : words.finish}
            </button>
          )}
          <button type="button" onClick={() => (index === 0 ? onClose() : setIndex(index - 1))}>
            {index === 0 ? t().app.cancel : words.back}
          </button>
        </div>
      </form>
    </Dialog>
  );
}
