import { CAPACITY, combine, type JobOptions, run, runPart } from "./pool";
import { objectAt, sameJson } from "./scenario";
import type { JsonObject, Result } from "./types";

const PARTS = 10;
/** Showing the runs so far takes a core from the others, so it waits this long each time. */
const PARTIAL_EVERY_MS = 500;

/** Splits a scenario's runs over the workers. `onPartial` gets the result of the runs so far. */
export async function runInParts(
  scenario: JsonObject,
  { signal, onProgress }: JobOptions,
  onPartial?: (result: Result) => void,
): Promise<Result> {
  const shares = Array.from({ length: PARTS }, () => 0);
  const report = (part: number, done: number): void => {
    shares[part] = done;
    onProgress?.(shares.reduce((sum, share) => sum + share, 0) / PARTS);
  };
  const jobs = shares.map((_, part) =>
    runPart(scenario, part, PARTS, { signal, onProgress: (done) => report(part, done) }),
  );
  // Only the first failure is reported.
  void Promise.allSettled(jobs);
  // Adding in order keeps the rounding the same on every device.
  let total: Float64Array = new Float64Array();
  let shownAt = performance.now();
  for (const [part, job] of jobs.entries()) {
    total = (await job).map((sum, i) => sum + (total[i] ?? 0));
    if (!onPartial || part === PARTS - 1 || performance.now() < shownAt + PARTIAL_EVERY_MS)
      continue;
    onPartial(await combine(scenario, total, { signal, urgent: true }));
    shownAt = performance.now();
  }
  return combine(scenario, total, { signal, urgent: true });
}

/** What is left for `combine` is mostly nothing, but it may be a further analysis. */
const SHARE_OF_PARTS = 0.8;

/** Gives the result of `run`, with the scenario's variants on up to so many workers. */
export async function runVariants(
  scenario: JsonObject,
  most: number,
  options: JobOptions,
): Promise<Result> {
  // Three parts would not share the work evenly.
  const count = Math.min(most, 2 ** Math.floor(Math.log2(CAPACITY)));
  if (count === 1) return run(scenario, options);
  const { signal, urgent, onProgress } = options;
  const parts = await Promise.all(
    Array.from({ length: count }, (_, seat) =>
      runPart(scenario, seat, count, {
        signal,
        urgent,
        seat,
        onProgress: seat === 0 ? (done) => onProgress?.(SHARE_OF_PARTS * done) : undefined,
      }),
    ),
  );
  const joined = new Float64Array(parts.reduce((length, part) => length + part.length, 0));
  let end = 0;
  for (const part of parts) {
    joined.set(part, end);
    end += part.length;
  }
  return combine(scenario, joined, {
    signal,
    urgent,
    seat: 0,
    onProgress: (done) => onProgress?.(SHARE_OF_PARTS + (1 - SHARE_OF_PARTS) * done),
  });
}

/**
 * Runs one scenario with different analyses side by side, and adds their results to the first's.
 * `variants` is the first's.
 */
export async function runTogether(
  [first, ...others]: [JsonObject, ...JsonObject[]],
  options: JobOptions,
  variants = 1,
): Promise<Result> {
  const [main, ...additions] = await Promise.all([
    runVariants(first, variants, options),
    ...others.map((scenario) => run(scenario, { ...options, onProgress: undefined })),
  ]);
  return joinResults(main, additions);
}

/** An analysis counts as asked for if it was in any of them. */
export function joinResults(main: Result, additions: Result[]): Result {
  const asked = [...additions, main]
    .flatMap(({ scenario }) => Object.entries(objectAt(scenario, "analysis")))
    .filter(([, value]) => value === true);
  const analysis = { ...objectAt(main.scenario, "analysis"), ...Object.fromEntries(asked) };
  const all = [...additions, main];
  const warnings = [main, ...additions].flatMap((result) => result.warnings);
  return {
    ...main,
    ...(asked.length > 0 && { scenario: Object.assign({}, main.scenario, { analysis }) }),
    summary: Object.assign({}, ...all.map((result) => result.summary)),
    series: Object.assign({}, ...all.map((result) => result.series)),
    tables: Object.assign({}, ...all.map((result) => result.tables)),
    warnings: warnings.filter((one, i) => warnings.findIndex((w) => sameJson(w, one)) === i),
  };
}
