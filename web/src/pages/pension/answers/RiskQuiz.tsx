import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Result } from "../../../engine/types";
import { money, perMonth } from "../../../format/numbers";
import { t } from "../../../i18n";
import { Fold } from "../../../ui/fields";
import { settingIn } from "../store/fields";
import { scenario, setField } from "../store/plan-store";
import { type Rows, rowsIn } from "./figures";

/** The core's questions that are still open. Each answer rules out half of them. */
interface Quiz {
  open: Rows["risk_questions"][];
  asked: number;
}

const QUESTIONS = 3;

/** Round amounts are easier to weigh. */
function amount(yearly: number): string {
  return money(Number(perMonth(yearly).toPrecision(3)));
}

export function RiskQuiz({ result }: { result: Result }): VNode {
  const words = t().risk;
  const [quiz, setQuiz] = useState<Quiz | undefined>(undefined);
  const prompt = useRef<HTMLParagraphElement>(null);
  useLayoutEffect(() => {
    if (quiz) prompt.current?.focus();
  }, [quiz]);

  const middle = Math.floor((quiz?.open.length ?? 0) / 2);
  const question = quiz?.open[middle];
  const riskAversion = settingIn(scenario.value, "household.risk_aversion");
  const type = words.types[[2.5, 4.5, 8].filter((bound) => riskAversion > bound).length] ?? "";

  function answer(sure: boolean): void {
    if (!quiz || !question) return;
    const open = sure ? quiz.open.slice(middle + 1) : quiz.open.slice(0, middle);
    if (open.length === 0) {
      setField("household.risk_aversion", sure ? question.if_sure : question.if_gamble);
    }
    setQuiz({ open, asked: quiz.asked + 1 });
  }

  return (
    <div class="no-print">
      <Fold title={words.title}>
        <p ref={prompt} tabIndex={-1}>
          {question
            ? words.question((quiz?.asked ?? 0) + 1, QUESTIONS)
            : (quiz ? words.outcome : words.intro)(type)}
        </p>
        {question ? (
          <div class="options">
            <button type="button" onClick={() => answer(true)}>
              <strong>{amount(question.sure)}</strong>
              {words.sure}
            </button>
            <button type="button" onClick={() => answer(false)}>
              <strong>{words.either(amount(question.low), amount(question.high))}</strong>
              {words.gamble}
            </button>
          </div>
        ) : (
          <button
            type="button"
            class="primary"
            onClick={() => setQuiz({ open: rowsIn(result, "risk_questions"), asked: 0 })}
          >
            {quiz ? words.again : words.start}
          </button>
        )}
      </Fold>
    </div>
  );
}
