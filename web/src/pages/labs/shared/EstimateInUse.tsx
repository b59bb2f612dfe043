import type { VNode } from "preact";
import { sameJson, valueAt } from "../../../engine/scenario";
import { Notice } from "../../../ui/Notice";
import { say, words } from "../words";
import type { LabSetting } from "./address";
import type { Lesson, Text } from "./lesson";
import { changedPaths, openingOf } from "./settings";

const BLOCKS: Record<string, Text> = {
  market: ["the market", "de markt"],
  inflation: ["price risk", "het prijsrisico"],
  income: ["the wage", "het loon"],
  life_table: ["mortality", "de sterfte"],
  economy: ["the economy", "de economie"],
  population: ["the population", "de bevolking"],
};

export function EstimateInUse({
  lesson,
  setting,
}: {
  lesson: Lesson;
  setting: LabSetting;
}): VNode | null {
  const estimate = setting.estimate.value;
  if (!estimate) return null;
  const what = Object.keys(estimate.block)
    .map((name) => (BLOCKS[name] ? say(BLOCKS[name]) : name))
    .join(", ");
  const paths = changedPaths(openingOf(lesson), estimate.opening);
  const holds = (path: string): boolean =>
    sameJson(valueAt(setting.scenario.value, path), valueAt(estimate.opening, path));
  const switchesOn = paths.includes("person.mortality") && holds("person.mortality");
  return (
    <Notice
      actions={[
        {
          label: words("Remove the estimate", "Verwijder de schatting"),
          run: () => setting.removeEstimate(),
        },
      ]}
    >
      {words(`Your estimate of ${what} is in use.`, `Je schatting van ${what} is in gebruik.`)}{" "}
      {switchesOn &&
        words(
          "It also switches mortality on, which this lab has off. That moves the figures more than the table does.",
          "Zij zet ook de sterfte aan, die in dit lab uit staat. Dat verandert de cijfers meer dan de tafel zelf.",
        )}{" "}
      {!paths.every(holds) &&
        words(
          "This setting replaces some or all of it.",
          "Deze instelling vervangt haar geheel of voor een deel.",
        )}
    </Notice>
  );
}
