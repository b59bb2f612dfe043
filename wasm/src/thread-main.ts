// What the npm package's worker runs.
import { instantiate } from "./core.js";
import { attempt, throttled } from "./outcome.js";
import type { Problem, Result } from "./types.js";

declare const WASM_BASE64: string;

export type Reply =
  { done: number } | { result: Result } | { problem: Problem } | { fault: string };

const port = (globalThis.process?.getBuiltinModule?.("node:worker_threads").parentPort ??
  self) as unknown as MessagePort;
const reply = (message: Reply): void => port.postMessage(message);

async function compile(): Promise<WebAssembly.Module> {
  return WebAssembly.compile(Uint8Array.from(atob(WASM_BASE64), (byte) => byte.charCodeAt(0)));
}

const starting = compile().then(instantiate);
starting.catch(() => {}); // The first job reports it.

port.onmessage = async ({ data }: MessageEvent<string>) => {
  try {
    const core = await starting;
    const onProgress = throttled((done) => reply({ done }));
    const outcome = await attempt(() => core.run(data, onProgress));
    if ("problem" in outcome) return reply(outcome);
    reply({ done: 1 });
    reply({ result: outcome.value });
  } catch (error) {
    reply({ fault: String(error) });
  }
};
