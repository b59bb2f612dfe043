/** The module that Emscripten builds from `reader_bindings.cpp`. */
export default function createModule(options: object): Promise<{
  readScenarios(
    files: { name: string; bytes: Uint8Array }[],
    onProgress: (done: number) => void,
    onBytes: (view: Uint8Array) => void,
  ): string;
  readGlidePath(
    text: string,
    retirementAge: number,
    columns: string[],
    statePensionAge: number,
    year: number,
    counts: string,
  ): string;
  readOverview(bytes: Uint8Array): string;
}>;
