/** Starts one of Emscripten's modules from compiled code, so that it fetches nothing itself. */
export function start<Exports>(
  createModule: (options: object) => Promise<Exports>,
  module: WebAssembly.Module,
): Promise<Exports> {
  return new Promise((resolve, reject) => {
    createModule({
      instantiateWasm(
        imports: WebAssembly.Imports,
        ready: (instance: WebAssembly.Instance) => void,
      ): object {
        WebAssembly.instantiate(module, imports).then(ready).catch(reject);
        return {};
      },
    }).then(resolve, reject);
  });
}
