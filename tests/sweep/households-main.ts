// households-main.ts COUNT [FIRST]: prints each exception among that many households, and fails if
// there is one.
import { loadCore } from "../../wasm/src/node";
import { exceptionsOf, householdNumber } from "./households";

const [count, first = 0] = process.argv.slice(2).map(Number);
const core = await loadCore();
let exceptions = 0;
for (let number = first; number < first + count; number++) {
  const household = householdNumber(number);
  const found = exceptionsOf(household, (scenario) => core.run(JSON.stringify(scenario)));
  if (found.length > 0)
    console.log(`Household ${number}: ${found.join("; ")}\n${JSON.stringify(household)}`);
  exceptions += found.length;
}
console.log(`${exceptions} exceptions among ${count} households.`);
process.exitCode = exceptions > 0 ? 1 : 0;
