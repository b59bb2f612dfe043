/** The module that Emscripten builds from `calibrator_bindings.cpp`. */
export default function createModule(options: object): Promise<{
  calibrate(
    request: string,
    files: { name: string; bytes: Uint8Array }[],
    onProgress: (done: number) => void,
  ): string;
  schema(): string;
  resultSchema(): string;
}>;
