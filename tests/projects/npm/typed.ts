import { type Result, run } from "glidelab";
import type { Scenario } from "glidelab/dist/types/src/types.js";

const result: Result = await run({ model: "dc", person: { age: 45 } });
export const pension: number | undefined = result.summary.pension_p50?.value;

const plan: Scenario = { $schema: "schema.json", model: "planner", people: [{ born: "1981-05" }] };
await run(plan, { signal: AbortSignal.timeout(1000) });

// @ts-expect-error: there is no such field
await run({ model: "dc", person: { agee: 45 } });
