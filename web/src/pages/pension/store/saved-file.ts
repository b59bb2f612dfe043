// A saved file is a scenario that the command runs. Its field `page` holds all that the page keeps.
import { Failure } from "../../../engine/failure";
import { isObject, numberAt, sameJson } from "../../../engine/scenario";
import type { JsonObject } from "../../../engine/types";
import { scenarioOf } from "./plan";
import { fromStore, isStoredPlans, type Plans } from "./plans";

/** Of the browser's store, and of `page`. */
export const STORE_VERSION = 3;

export function savedFile(plans: Plans): JsonObject {
  return { ...scenarioOf(plans), page: JSON.stringify({ version: STORE_VERSION, ...plans }) };
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** A scenario that was edited since it was saved goes before the copy, and keeps the what-ifs. */
export function plansInFile({ page, ...scenario }: JsonObject, asEdited: Plans): Plans {
  if (typeof page !== "string") return asEdited;
  const kept = parsed(page);
  const version = numberAt(kept, "version") ?? 0;
  if (version > STORE_VERSION)
    throw new Failure("newer_version", `The file has format version ${version}.`, "page");
  if (!isObject(kept) || !isStoredPlans(kept))
    throw new Failure("damaged_page", "It holds no plan of My pension.", "page");
  const plans = fromStore(kept);
  return sameJson(scenarioOf(plans), scenario) ? plans : { ...asEdited, pins: plans.pins };
}
