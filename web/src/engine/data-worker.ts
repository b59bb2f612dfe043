import { expose } from "comlink";
import { type Calibrator, instantiateCalibrator } from "../../../wasm/src/calibrator";
import { attempt, throttled } from "../../../wasm/src/outcome";
import { sheetsOf } from "../format/spreadsheet";
import type { DataFile, OnProgress } from "./types";

let calibrator: Calibrator;

const api = {
  async start(module: WebAssembly.Module): Promise<void> {
    calibrator = await instantiateCalibrator(module);
  },
  calibrate: (request: object, files: DataFile[], report: OnProgress) =>
    attempt(() => calibrator.calibrate(request, files, throttled(report))),
  readGlidePath: (text: string, retirementAge: number) =>
    attempt(() => calibrator.readGlidePath(text, retirementAge)),
  readSheets: (workbook: DataFile) => attempt(() => sheetsOf(workbook)),
};

export type DataApi = typeof api;

expose(api);
