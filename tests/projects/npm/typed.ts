import { type Result, run } from "glidelab";

const result: Result = await run({ model: "dc", person: { age: 45 } });
export const pension: number | undefined = result.summary.pension_p50?.value;

// @ts-expect-error: there is no such field
await run({ model: "dc", person: { agee: 45 } });
