import createModule from "../generated/calibrator.js";
import { unwrap } from "./error.js";
import { start } from "./start.js";
import type { Calibration, DataFile, OnProgress, ResultSchema } from "./types.js";

/** The core's estimators. Calls block, and throw `GlidelabError`. */
export interface Calibrator {
  calibrate(request: object, files: DataFile[], onProgress?: OnProgress): Calibration;
  /** The JSON Schema of a request. */
  schema(): object;
  resultSchema(): ResultSchema;
}

export async function instantiateCalibrator(module: WebAssembly.Module): Promise<Calibrator> {
  const exports = await start(createModule, module);
  return {
    calibrate: (request, files, onProgress = () => {}) =>
      unwrap(exports.calibrate(JSON.stringify(request), files, onProgress)),
    schema: () => unwrap(exports.schema()),
    resultSchema: () => unwrap(exports.resultSchema()),
  };
}
