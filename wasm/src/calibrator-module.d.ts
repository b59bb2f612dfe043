/** The module that Emscripten builds from `calibrator_bindings.cpp`. */
export default function createModule(options: object): Promise<{
  calibrate(
    request: string,
    files: { name: string; bytes: Uint8Array }[],
    onProgress: (done: number) => void,
  ): string;
  readScenarios(
    files: { name: string; bytes: Uint8Array }[],
    onProgress: (done: number) => void,
    onBytes: (view: Uint8Array) => void,
  ): string;
  readGlidePath(text: string, retirementAge: number, columns: string[]): string;
  readOverview(bytes: Uint8Array): string;
  schema(): string;
}>;
