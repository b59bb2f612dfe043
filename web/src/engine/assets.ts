// Where the workers and the WebAssembly come from. The single-file build has its own version.
export { default as calibratorUrl } from "../../../wasm/generated/calibrator.wasm?url";
export { default as coreUrl } from "../../../wasm/generated/glidelab.wasm?url";
export { default as DataWorker } from "./data-worker?worker";
export { default as SolverWorker } from "./worker?worker";
