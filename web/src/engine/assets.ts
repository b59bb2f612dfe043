// Where the workers and the WebAssembly come from. The single-file build has its own version.
export { default as calibratorUrl } from "../../../wasm/generated/calibrator.wasm?url";
export { default as generationsUrl } from "../../../wasm/generated/generations.wasm?url";
export { default as plannerUrl } from "../../../wasm/generated/planner.wasm?url";
export { default as readerUrl } from "../../../wasm/generated/reader.wasm?url";
export { default as saversUrl } from "../../../wasm/generated/savers.wasm?url";
export { default as DataWorker } from "./data-worker?worker";
export { default as GenerationsWorker } from "./generations-worker?worker";
export { default as PlannerWorker } from "./planner-worker?worker";
export { default as SaversWorker } from "./savers-worker?worker";

const EXAMPLES = import.meta.glob<string>("../../../wasm/generated/examples/*.json", {
  query: "?url",
  import: "default",
  eager: true,
});

/** Of the example's scenario and result in a month, as computed when the site was built. */
export function exampleUrl(month: string): string | undefined {
  return EXAMPLES[`../../../wasm/generated/examples/${month}.json`];
}
