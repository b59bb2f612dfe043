import participant from "../../../../../wasm/generated/participant.json";
import { addressOf } from "../../../app/route";
import { resolve } from "../../../engine/pool";
import { valueAt, withValues } from "../../../engine/scenario";
import type { JsonObject } from "../../../engine/types";
import { thisMonth, yearOf } from "../../../format/months";
import { encodeLink, type Shared } from "../../../sharing/link";
import { asCountry } from "./countries";
import { converted, example, type Plans } from "./plans";
import { plansInFile } from "./saved-file";

/** The page chooses the accuracy and the analysis itself. What was left out stays assumed. */
function ownHousehold(given: JsonObject, complete: JsonObject): JsonObject {
  const profiles = valueAt(given, "analysis.profiles");
  return withValues(given, {
    page: undefined,
    today: complete.today,
    people: given.people ?? complete.people,
    "solver.quality": undefined,
    "solver.paths": undefined,
    analysis: profiles && { profiles },
  });
}

/**
 * Has the core check a scenario from a file or link. One of `dc` is converted. Any other model's
 * opens in its lab, and gives nothing here.
 */
export async function openScenario(
  text: string,
  about: Omit<Shared, "scenario"> = {},
): Promise<Plans | undefined> {
  const complete = await resolve(text);
  if (complete.model === "dc") return converted(complete, [], about.currency);
  if (complete.model !== "planner") {
    location.href = addressOf(`labs/${complete.model}`, { s: encodeLink({ scenario: complete }) });
    return undefined;
  }
  const given: JsonObject = JSON.parse(text);
  const examples = given.people ? (about.examples ?? []) : example("nl").examples;
  const scenario = ownHousehold(given, complete);
  return plansInFile(given, { scenario, examples, about: [], pins: [] });
}

export async function openPreset(preset: string): Promise<Plans | undefined> {
  const country = asCountry(preset === "participant" ? "nl" : preset);
  if (country) {
    // An address that names a year keeps giving that year's answer.
    const plans = example(country);
    const rules = preset === "participant" ? country : preset;
    return { ...plans, scenario: withValues(plans.scenario, { "rules.preset": rules }) };
  }
  // The papers' own wage of 1 would make every amount round to 0.
  const income = { wage: participant.income.wage };
  const person = { calendar_year: yearOf(thisMonth()) };
  return openScenario(JSON.stringify({ model: "dc", preset, person, income }));
}
