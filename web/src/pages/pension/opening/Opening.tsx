import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { shortAge } from "../../../format/ages";
import { t } from "../../../i18n";
import { Dialog } from "../../../ui/Dialog";
import { CountryField } from "../inputs/HouseholdSettings";
import { shownPerson } from "../store/household";
import { plan, replacePlans } from "../store/plan-store";
import { goToView, type View } from "../views";
import { type Draft, draftOf, newPerson, type PersonDraft, planOf, USUAL_FIRST_AGE } from "./draft";
import { Born, BuiltUp, SavingsAndHome, Work } from "./questions";
import { useSteps } from "./steps";

const STEPS = ["born", "work", "builtUp"] as const;
type Step = (typeof STEPS)[number];

/** What a step still needs before the next one. */
function missingIn(
  step: Step,
  { first, partner }: Draft,
): "born" | "income" | "partnerBorn" | "stopAge" | undefined {
  if (!first.born) return "born";
  if (step !== "work") return undefined;
  if (first.income === undefined) return "income";
  if (partner && !partner.born) return "partnerBorn";
  const lacksAge = (person?: PersonDraft): boolean =>
    person?.situation === "retired" && person.stopAge === undefined;
  return [first, partner].some(lacksAge) ? "stopAge" : undefined;
}

function Part({ title, children }: { title: string; children: ComponentChildren }): VNode {
  return (
    <fieldset class="part">
      <legend>{title}</legend>
      {children}
    </fieldset>
  );
}

/** A partner of whose pension nothing is said gets the estimate, as "I don't know" gives. */
function withEstimate(person: PersonDraft): PersonDraft {
  const { pot, earned, overview, otherPots } = person;
  const said = [pot, earned.amount, overview, otherPots.find(({ amount }) => amount)];
  const isBlank = said.every((value) => value === undefined);
  return { ...person, knowsNothing: isBlank && person.situation === "employed" };
}

/** A few questions, one thing at a time. After them, no value of the example is left. */
export function Opening({ onClose }: { onClose(): void }): VNode {
  const words = t().opening;
  const [draft, setDraft] = useState(() => draftOf(plan.value));
  const nextView = useRef<View | undefined>(undefined);
  const steps = useSteps(() => {
    onClose();
    if (nextView.current) goToView(nextView.current);
  });
  const { index } = steps;
  const isDone = useRef(false);
  const [hasTried, setHasTried] = useState(false);
  const form = useRef<HTMLFormElement>(null);
  useLayoutEffect(() => form.current?.querySelector<HTMLElement>("h3")?.focus(), [index]);

  const step = STEPS[index] ?? "born";
  const isLast = index + 1 === STEPS.length;
  const missing = missingIn(step, draft);
  const about = (who: "first" | "partner"): Parameters<typeof BuiltUp>[0] => ({
    plan: planOf(draft),
    index: who === "first" ? 0 : 1,
    together: !!draft.partner,
    person: draft[who] ?? newPerson(),
    country: draft.country,
    change: (values) => setDraft((latest) => ({ ...latest, [who]: { ...latest[who], ...values } })),
  });

  /** The dialog closes once the history is back where it was. */
  function leave(): void {
    if (!isDone.current) steps.leave();
    isDone.current = true;
  }

  function finish(answers: Draft, view?: View): void {
    nextView.current = view;
    const partner = answers.partner && withEstimate(answers.partner);
    replacePlans(planOf({ ...answers, partner }));
    shownPerson.value = 0;
    scrollTo(0, 0);
    leave();
  }

  function goOn(next: Draft, view?: View): void {
    if (steps.isFresh || isDone.current) return;
    const wrong = form.current?.querySelector<HTMLElement>('[aria-invalid="true"]');
    setHasTried(!wrong && missing !== undefined);
    wrong?.focus();
    if (wrong || missing) return;
    setDraft(next);
    if (isLast) finish(next, view);
    else steps.next();
  }

  const asTyped = { ...draft, first: { ...draft.first, knowsNothing: false } };
  const { stopAge, situation } = draft.first;
  const mayEstimate = withEstimate(draft.first).knowsNothing;
  const questions: Record<Step, VNode> = {
    born: (
      <>
        <Born {...about("first")} />
        <CountryField
          value={draft.country}
          onChange={(chosen) => setDraft({ ...draft, country: chosen })}
        />
        <p class="question">{words.questions.household}</p>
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
      </>
    ),
    work: draft.partner ? (
      <>
        <Part title={words.parts.first}>
          <Work {...about("first")} />
        </Part>
        <Part title={words.parts.partner}>
          <Born {...about("partner")} />
          <Work {...about("partner")} />
        </Part>
      </>
    ) : (
      <Work {...about("first")} />
    ),
    builtUp: (
      <>
        {draft.partner ? (
          <>
            <Part title={words.parts.first}>
              <BuiltUp {...about("first")} />
            </Part>
            <Part title={words.parts.partner}>
              <BuiltUp {...about("partner")} />
              {draft.partner.situation === "employed" && (
                <p class="hint after">{words.partnerEstimate(USUAL_FIRST_AGE)}</p>
              )}
            </Part>
          </>
        ) : (
          <BuiltUp {...about("first")} />
        )}
        <Part title={words.parts.home}>
          <SavingsAndHome
            draft={draft}
            change={(values) => setDraft((latest) => ({ ...latest, ...values }))}
          />
        </Part>
        {mayEstimate && (
          <div class="import">
            <button
              type="button"
              aria-disabled={steps.isFresh}
              onClick={() => goOn({ ...draft, first: withEstimate(draft.first) })}
            >
              {words.dontKnow}
            </button>
            <p class="hint">{words.estimateHint(USUAL_FIRST_AGE)}</p>
          </div>
        )}
      </>
    ),
  };
  return (
    <Dialog title={words.title} onClose={leave}>
      <form
        ref={form}
        class="opening"
        onInput={steps.touch}
        onSubmit={(event) => {
          event.preventDefault();
          if (step === "born")
            return form.current?.querySelector<HTMLElement>(".options button")?.focus();
          goOn(asTyped);
        }}
      >
        <p class="hint">{words.step(index + 1, STEPS.length)}</p>
        <h3 tabIndex={-1}>{words.questions[step]}</h3>
        <div key={step}>{questions[step]}</div>
        {hasTried && missing && (
          <p class="error-text" role="alert">
            {words.missing[missing]}
          </p>
        )}
        <div class="actions">
          {step !== "born" && (
            <button type="submit" class="primary" aria-disabled={steps.isFresh}>
              {isLast ? words.finish : words.next}
            </button>
          )}
          {isLast && stopAge !== undefined && situation !== "retired" && (
            <button
              type="button"
              aria-disabled={steps.isFresh}
              onClick={() => goOn(asTyped, "enough")}
            >
              {words.canStop(shortAge(stopAge))}
            </button>
          )}
          <button type="button" onClick={index === 0 ? leave : steps.back}>
            {index === 0 ? t().app.cancel : words.back}
          </button>
        </div>
      </form>
    </Dialog>
  );
}
