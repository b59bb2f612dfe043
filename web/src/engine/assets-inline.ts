// Takes the place of assets.ts in the single-file build, where each address is a data URL.
export { default as calibratorUrl } from "../../../wasm/generated/calibrator.wasm?url";
export { default as generationsUrl } from "../../../wasm/generated/generations.wasm?url";
export { default as plannerUrl } from "../../../wasm/generated/planner.wasm?url";
export { default as readerUrl } from "../../../wasm/generated/reader.wasm?url";
export { default as saversUrl } from "../../../wasm/generated/savers.wasm?url";
export { default as DataWorker } from "./data-worker?worker&inline";
export { default as GenerationsWorker } from "./generations-worker?worker&inline";
export { default as PlannerWorker } from "./planner-worker?worker&inline";
export { default as SaversWorker } from "./savers-worker?worker&inline";

/** The solver is in the file already, so nothing is gained by an answer that comes before it. */
export function exampleUrl(_month: string): string | undefined {
  return undefined;
}
