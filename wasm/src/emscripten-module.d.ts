/** The module that Emscripten builds from `bindings.cpp`. */
export default function createModule(options: {
  instantiateWasm(
    imports: WebAssembly.Imports,
    ready: (instance: WebAssembly.Instance) => void,
  ): object;
}): Promise<{
  run(scenario: string, onProgress: (done: number) => void): string;
  resolve(scenario: string): string;
  reproduce(paper: string, job: number, onProgress: (done: number) => void): string;
  papers(): string;
  schema(): string;
  presets(): string;
  version(): string;
  memorySize(): number;
}>;
