import { once } from "node:events";
import { Worker } from "node:worker_threads";

const DUTY_CYCLE = `
  const { group, factor, over } = require("node:worker_threads").workerData;
  const sleep = (milliseconds) => Atomics.wait(over, 0, 0, milliseconds);
  while (over[0] === 0) {
    const start = performance.now();
    sleep(4);
    process.kill(-group, "SIGSTOP");
    sleep((factor - 1) * (performance.now() - start));
    process.kill(-group, "SIGCONT");
  }`;

/**
 * Lets a process group run one part in `factor` of the time, while `task` lasts. Chromium's own
 * throttle slows only the page's thread, and would leave the solver's workers at full speed.
 */
export async function slowedDown<Value>(
  group: number,
  factor: number,
  task: () => Promise<Value>,
): Promise<Value> {
  const over = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(DUTY_CYCLE, { eval: true, workerData: { group, factor, over } });
  try {
    return await task();
  } finally {
    Atomics.store(over, 0, 1);
    await once(worker, "exit");
  }
}
