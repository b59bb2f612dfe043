import { addressOf } from "../../app/route";
import { resolve } from "../../engine/pool";
import { withValue } from "../../engine/scenario";
import type { JsonObject } from "../../engine/types";
import { encodeLink } from "../../sharing/link";

/**
 * Has the core check and complete a scenario from a file or link. The page chooses the accuracy and
 * the analysis itself. Another model's scenario opens in its lab, and gives nothing here.
 */
export async function openScenario(text: string): Promise<JsonObject | undefined> {
  const scenario = await resolve(text);
  if (scenario.model !== "dc") {
    location.href = addressOf(`labs/${scenario.model}`, { s: encodeLink({ scenario }) });
    return undefined;
  }
  return ["solver.quality", "solver.paths", "analysis"].reduce(
    (kept, path) => withValue(kept, path, undefined),
    scenario,
  );
}
