import { GlidelabError } from "./error.js";
import type { Reply } from "./thread-main.js";
import type { OnProgress, Result } from "./types.js";

/** `thread-main.ts` with the core, bundled. As text it needs no file that a bundler could miss. */
declare const THREAD_SOURCE: string;

/** Takes one job at a time. */
export interface Thread {
  run(scenario: string, onProgress: OnProgress): Promise<Result>;
  end(): void;
}

interface Listener {
  onReply(reply: Reply): void;
  onError(error: unknown): void;
}

/** What we need of Node's workers and the browser's. Node stays alive only while it has a `ref`. */
interface AnyWorker {
  postMessage(scenario: string): void;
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
  return {
    run: (scenario, onProgress) =>
      new Promise<Result>((resolve, reject) => {
        job = {
          onReply(reply) {
            if ("done" in reply) onProgress(reply.done);
            else if ("result" in reply) resolve(reply.result);
            else if ("problem" in reply) reject(new GlidelabError(reply.problem));
            else reject(new Error(reply.fault));
          },
          onError: reject,
        };
        worker.ref?.();
        worker.postMessage(scenario);
      }).finally(() => worker.unref?.()),
    end: () => void worker.terminate(),
  };
}
