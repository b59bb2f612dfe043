import { GlidelabError } from "./error.js";
import type { Jobs, Reply, Request } from "./thread-main.js";
import type { OnProgress } from "./types.js";

/** `thread-main.ts` with its modules, bundled. As text it needs no file that a bundler could miss. */
declare const THREAD_SOURCE: string;

export interface Options {
  /** If it throws, the call rejects with that error. */
  onProgress?: OnProgress;
  /** Aborting rejects the call with the signal's reason. */
  signal?: AbortSignal;
}

type Inputs<Name extends keyof Jobs> = Jobs[Name] extends (
  report: OnProgress,
  ...inputs: infer Rest
) => unknown
  ? Rest
  : never;

/** Takes one job at a time. After any rejection but a `GlidelabError`, it may still be busy. */
export interface Thread {
  call<Name extends keyof Jobs>(
    job: Name,
    inputs: Inputs<Name>,
    options?: Options,
  ): Promise<Awaited<ReturnType<Jobs[Name]>>>;
  end(): void;
}

interface Listener {
  onReply(reply: Reply): void;
  onError(error: unknown): void;
}

/** What we need of Node's workers and the browser's. Node stays alive only while it has a `ref`. */
interface AnyWorker {
  postMessage(request: Request): void;
  terminate(): unknown;
  ref?(): void;
  unref?(): void;
}

function startWorker(source: string, { onReply, onError }: Listener): AnyWorker {
  const threads = globalThis.process?.getBuiltinModule?.("node:worker_threads");
  if (threads) {
    const worker = new threads.Worker(source, { eval: true, execArgv: [] });
    return worker.on("message", onReply).on("error", onError);
  }
  const address = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  const worker = new Worker(address);
  worker.onmessage = ({ data }) => onReply(data);
  worker.onerror = ({ message }) =>
    onError(new Error(message || "The worker did not start. The page must allow blob: workers."));
  return worker;
}

export function startThread(): Thread {
  let job: Listener | undefined;
  const worker = startWorker(THREAD_SOURCE, {
    onReply: (reply) => job?.onReply(reply),
    onError: (error) => job?.onError(error),
  });
  const call = (
    name: keyof Jobs,
    inputs: unknown[],
    { onProgress, signal }: Options = {},
  ): Promise<unknown> => {
    const finished = new AbortController();
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      signal?.addEventListener("abort", () => reject(signal.reason), { signal: finished.signal });
      job = {
        onReply(reply) {
          try {
            if ("done" in reply) onProgress?.(reply.done);
            else if ("value" in reply) resolve(reply.value);
            else
              reject(
                "problem" in reply ? new GlidelabError(reply.problem) : new Error(reply.fault),
              );
          } catch (error) {
            job = undefined;
            reject(error);
          }
        },
        onError: reject,
      };
      worker.ref?.();
      worker.postMessage({ job: name, inputs });
    }).finally(() => {
      finished.abort();
      job = undefined;
      worker.unref?.();
    });
  };
  return { call: call as Thread["call"], end: () => void worker.terminate() };
}
