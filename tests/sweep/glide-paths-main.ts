// glide-paths-main.ts COUNT [FIRST]: prints the median and the worst of each measure, and fails if one
// passes its limit.
import { runNatively } from "../native";
import { LIMITS, measuresOf } from "./glide-paths";

const [count, first = 0] = process.argv.slice(2).map(Number);
const all = [];
for (let number = first; number < first + count; number++) {
  const measures = measuresOf(number, runNatively);
  all.push(measures);
  for (const [name, limit] of Object.entries(LIMITS)) {
    if (measures[name] <= limit) continue;
    console.log(`Household ${number}: ${name} is ${measures[name]}, over ${limit}`);
    process.exitCode = 1;
  }
}
for (const name of Object.keys(all[0])) {
  const sorted = all.map((measures) => measures[name]).sort((a, b) => a - b);
  console.log(
    `${name}: median ${sorted[count >> 1].toFixed(5)}, worst ${sorted.at(-1).toFixed(5)}`,
  );
}
