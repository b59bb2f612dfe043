// Takes the place of assets.ts in the single-file build, where each address is a data URL.
export { default as calibratorUrl } from "../../../wasm/generated/calibrator.wasm?url";
export { default as coreUrl } from "../../../wasm/generated/glidelab.wasm?url";
export { default as DataWorker } from "./data-worker?worker&inline";
export { default as SolverWorker } from "./worker?worker&inline";
