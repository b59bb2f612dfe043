import createModule from "../generated/calibrator.js";
import { unwrap } from "./error.js";
import { start } from "./start.js";
import type { Calibration, DataFile, OnProgress, PastedGlidePath, Scenarios } from "./types.js";

/** The core's table reader and estimators. Calls block, and throw `GlidelabError`. */
export interface Calibrator {
  calibrate(request: object, files: DataFile[], onProgress?: OnProgress): Calibration;
  readScenarios(files: DataFile[], onProgress?: OnProgress): Scenarios;
  readGlidePath(text: string, retirementAge: number): PastedGlidePath;
  /** The JSON Schema of a request. */
  schema(): object;
}

export async function instantiateCalibrator(module: WebAssembly.Module): Promise<Calibrator> {
  const exports = await start(createModule, module);
  return {
    calibrate: (request, files, onProgress = () => {}) =>
      unwrap(exports.calibrate(JSON.stringify(request), files, onProgress)),
    readScenarios(files, onProgress = () => {}) {
      let bytes = new Uint8Array();
      unwrap(
        exports.readScenarios(files, onProgress, (view) => {
          bytes = view.slice();
        }),
      );
      return bytes;
    },
    readGlidePath: (text, retirementAge) => unwrap(exports.readGlidePath(text, retirementAge)),
    schema: () => unwrap(exports.schema()),
  };
}
