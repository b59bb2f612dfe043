// Prints, for a dozen households, the net weathers on a scenario set and how far a market is off.
// Usage: tsx scripts/compare-with-set.ts SET [ESTIMATE]. Without an estimate, the market is nl-2026.
import { DATA } from "./lib/data.js";
import { compareWithSet } from "./lib/households.js";

const [set = `${DATA}/dnb`, estimate] = process.argv.slice(2);
console.log("| Household | The set: bad | Expected | Good | Market: bad | Expected | Good |");
console.log("|---|---|---|---|---|---|---|");
for (const { name, onSet, gaps } of compareWithSet(set, estimate)) {
  const amounts = onSet.map((amount) => Math.round(amount).toLocaleString("en"));
  const percents = gaps.map((gap) => `${gap > 0 ? "+" : "−"}${Math.abs(100 * gap).toFixed(1)}%`);
  console.log(`| ${[name, ...amounts, ...percents].join(" | ")} |`);
}
