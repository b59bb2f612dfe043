import { calibratorUrl, generationsUrl, plannerUrl, readerUrl, saversUrl } from "./assets";
import { Failure } from "./failure";

/** The smallest module with a SIMD type: one function type that returns a v128. */
const SIMD_PROBE = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123);

async function compile(url: string): Promise<WebAssembly.Module> {
  const supported =
    typeof WebAssembly === "object" && "Tag" in WebAssembly && WebAssembly.validate(SIMD_PROBE);
  if (!supported) {
    throw new Failure("unsupported_browser", "This browser lacks WebAssembly SIMD or exceptions.");
  }
  try {
    const response = await fetch(url);
    // Streaming lets the browser keep the compiled code, but needs the right media type.
    return response.headers.get("Content-Type") === "application/wasm"
      ? await WebAssembly.compileStreaming(response)
      : await WebAssembly.compile(await response.arrayBuffer());
  } catch (error) {
    throw new Failure("load_failed", String(error));
  }
}

/** Compiled once and shared, so a new worker starts with code that is already optimised. */
function shared(url: string): () => Promise<WebAssembly.Module> {
  let compiled: Promise<WebAssembly.Module> | undefined;
  return () => {
    compiled ??= compile(url).catch((error: unknown) => {
      compiled = undefined;
      throw error;
    });
    return compiled;
  };
}

export const plannerModule = shared(plannerUrl);
export const saversModule = shared(saversUrl);
export const generationsModule = shared(generationsUrl);
export const readerModule = shared(readerUrl);
export const calibratorModule = shared(calibratorUrl);
