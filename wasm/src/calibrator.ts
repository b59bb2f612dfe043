import createModule from "../generated/calibrator.js";
import { unwrap } from "./error.js";
import { start } from "./start.js";
import type {
  Asset,
  Calibration,
  DataFile,
  OnProgress,
  Overview,
  PastedGlidePath,
  Scenarios,
} from "./types.js";

/** The core's table reader and estimators. Calls block, and throw `GlidelabError`. */
export interface Calibrator {
  calibrate(request: object, files: DataFile[], onProgress?: OnProgress): Calibration;
  readScenarios(files: DataFile[], onProgress?: OnProgress): Scenarios;
  readGlidePath(text: string, retirementAge: number, columns?: Asset[]): PastedGlidePath;
  readOverview(bytes: Uint8Array): Overview;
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
    readGlidePath: (text, retirementAge, columns = []) =>
      unwrap(exports.readGlidePath(text, retirementAge, columns)),
    readOverview: (bytes) => unwrap(exports.readOverview(bytes)),
    schema: () => unwrap(exports.schema()),
  };
}
