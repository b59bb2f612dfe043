import { proxy, type Remote, wrap } from "comlink";
import { Failure } from "./failure";
import type { OnProgress, Scenarios } from "./types";

export interface JobOptions {
  signal?: AbortSignal;
  /** Goes first, and has a worker kept free for it. */
  urgent?: boolean;
  /** Prefers the worker that last had this number, for the solutions that it keeps. */
  seat?: number;
  onProgress?: OnProgress;
  /** For `run`: market paths to follow in place of the scenario's market. */
  scenarios?: Scenarios;
}

interface Startable {
  /** False if the engine gets a known answer wrong. */
  start(module: WebAssembly.Module): Promise<boolean>;
}

/** A worker with its own instance of a WebAssembly module. */
export class Connection<Api extends Startable> {
  private readonly api: Remote<Api>;
  private readonly died: Promise<never>;
  private readonly started: Promise<void>;
  private isStarted = false;

  constructor(
    private readonly worker: Worker,
    module: Promise<WebAssembly.Module>,
  ) {
    this.api = wrap<Api>(worker);
    this.died = new Promise((_, reject) => {
      worker.onerror = (event) => reject(new Failure("worker_failed", event.message ?? ""));
    });
    this.started = module.then(async (compiled) => {
      this.isStarted = await wrap<Startable>(worker).start(compiled);
      if (this.isStarted) return;
      throw new Failure("wrong_arithmetic", "This browser computes a known answer wrongly.");
    });
  }

  /** After a rejection the worker is of no more use. */
  call<Value>(task: (api: Remote<Api>) => Promise<Value>, signal?: AbortSignal): Promise<Value> {
    return new Promise((resolve, reject) => {
      signal?.addEventListener("abort", () => reject(signal.reason), { once: true });
      const answer = this.isStarted ? task(this.api) : this.started.then(() => task(this.api));
      Promise.race([answer, this.died]).then(resolve, reject);
    });
  }

  end(): void {
    this.worker.terminate();
  }
}

export function reporter({ onProgress, signal }: JobOptions): OnProgress {
  return proxy((done: number) => {
    if (!signal?.aborted) onProgress?.(done);
  });
}
