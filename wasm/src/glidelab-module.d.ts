/** The module that Emscripten builds from `bindings.cpp`. */
export default function createModule(options: object): Promise<{
  run(
    scenario: string,
    onProgress: (done: number) => void,
    onSeries: (view: Float64Array) => void,
  ): string;
  useScenarios(bytes: Uint8Array | undefined): string;
  runPart(
    scenario: string,
    part: number,
    parts: number,
    onProgress: (done: number) => void,
    onSums: (view: Float64Array) => void,
  ): string;
  combine(scenario: string, parts: Float64Array, onProgress: (done: number) => void): string;
  resolve(scenario: string): string;
  withEstimates(scenario: string, estimates: string): string;
  reproduce(paper: string, job: number, onProgress: (done: number) => void): string;
  papers(): string;
  schema(): string;
  resultSchema(): string;
  presets(): string;
  version(): string;
  memorySize(): number;
}>;
