// A busy worker reads no messages, and Chromium lets an ended one run on for two seconds. Without
// shared memory, what a worker can still see change is whether a blob's address is valid.

/** An address that is valid until the signal aborts, or until it is released. */
export function cancellationToken(signal: AbortSignal): { address: string; release(): void } {
  const address = URL.createObjectURL(new Blob());
  const release = (): void => {
    signal.removeEventListener("abort", release);
    URL.revokeObjectURL(address);
  };
  signal.addEventListener("abort", release);
  return { address, release };
}

/** It is also true where a content security policy forbids looking. */
function isRevoked(token: string): boolean {
  try {
    const request = new XMLHttpRequest();
    request.open("GET", token, false);
    request.send();
    return request.status !== 200;
  } catch {
    return true;
  }
}

/** A look waits on the browser's main process. So looks are this far apart, and on a slow device more. */
const LEAST_PAUSE_MS = 50;
const PAUSE_PER_LOOK = 15;
let pause = LEAST_PAUSE_MS;

/** For a worker: says whether the token has been revoked, and is cheap to ask at any rate. */
export function watch(token: string): () => boolean {
  let next = performance.now() + pause;
  return () => {
    const start = performance.now();
    if (start < next) return false;
    const revoked = isRevoked(token);
    const end = performance.now();
    pause = Math.min(Math.max(PAUSE_PER_LOOK * (end - start), LEAST_PAUSE_MS), 6 * LEAST_PAUSE_MS);
    next = end + pause;
    return revoked;
  };
}
