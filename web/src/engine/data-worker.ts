import { expose } from "comlink";
import { type Calibrator, instantiateCalibrator } from "../../../wasm/src/calibrator";
import { attempt, throttled } from "../../../wasm/src/outcome";
import type { Asset, DataFile, OnProgress } from "./types";

let calibrator: Calibrator;

const api = {
  async start(module: WebAssembly.Module): Promise<void> {
    calibrator = await instantiateCalibrator(module);
  },
  calibrate: (request: object, files: DataFile[], report: OnProgress) =>
    attempt(() => calibrator.calibrate(request, files, throttled(report))),
  readGlidePath: (text: string, retirementAge: number, columns: Asset[]) =>
    attempt(() => calibrator.readGlidePath(text, retirementAge, columns)),
  readOverview: (file: Blob) =>
    attempt(async () => calibrator.readOverview(new Uint8Array(await file.arrayBuffer()))),
  // A `File` reaches a worker without a copy of its bytes.
  readScenarios: (files: File[], report: OnProgress) =>
    attempt(async () => {
      const read = files.map(async (file) => ({
        name: file.name,
        bytes: new Uint8Array(await file.arrayBuffer()),
      }));
      return calibrator.readScenarios(await Promise.all(read), throttled(report));
    }),
};

export type DataApi = typeof api;

expose(api);
