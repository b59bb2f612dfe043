import type { VNode } from "preact";
import { t } from "../../../i18n";
import { Notice } from "../../../ui/Notice";
import { type Doubt, doubtsIn } from "../store/plan";
import { applyFields, people, plan, setAbout } from "../store/plan-store";
import { whose } from "../words";

/** The fields that go if it is the same money. */
const TYPED: Record<Doubt, string[]> = { pensions: ["rights", "pension_now"], pot: ["pot"] };

function Question({ index, doubt }: { index: number; doubt: Doubt }): VNode {
  const words = t().doubts;
  const remove = (): void =>
    applyFields(
      Object.fromEntries(TYPED[doubt].map((name) => [`people[${index}].${name}`, undefined])),
    );
  const count = (): void =>
    setAbout(index, { apart: [...(plan.value.about[index]?.apart ?? []), doubt] });
  const actions = [
    { label: words.same, run: remove },
    { label: words.other, run: count },
  ];
  return <Notice actions={actions}>{whose(words[doubt], index, people.value.length)}</Notice>;
}

/** Money that may have been given twice counts once, until the user says that it is other money. */
export function Doubts(): VNode {
  return (
    <>
      {people.value.flatMap((_, index) =>
        doubtsIn(plan.value, index).map((doubt) => (
          <Question key={`${index} ${doubt}`} index={index} doubt={doubt} />
        )),
      )}
    </>
  );
}
