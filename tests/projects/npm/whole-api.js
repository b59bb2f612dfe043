import { createRequire } from "node:module";
import { calibrate, readGlidePath, readScenarios, run, withEstimates } from "glidelab";
import { run as runByPath } from "glidelab/dist/glidelab.js";

const require = createRequire(import.meta.url);
const file = (name, text) => ({ name, bytes: new TextEncoder().encode(text) });
const reasonOf = (call) =>
  call.then(
    () => "no rejection",
    (error) => error.message,
  );
const LONG = { model: "fund", solver: { paths: 100000 } };
const PLAN = JSON.parse(process.argv[2]);

const stop = new AbortController();
const onProgress = () => stop.abort(new Error("stopped"));
const [aborted, waiting, thrown, after] = await Promise.all([
  reasonOf(run(LONG, { signal: stop.signal, onProgress })),
  reasonOf(run(LONG, { signal: stop.signal })),
  reasonOf(
    run(LONG, () => {
      throw new Error("from the callback");
    }),
  ),
  run(PLAN),
]);

const wages = file("wages.csv", "Age,Wage\n25,30\n30,35\n35,39\n40,42\n45,43\n50,44\n55,43\n60,41");
const estimate = await calibrate({ estimator: "wage" }, [wages]);
const rows = [1, 2].flatMap((n) =>
  Array.from({ length: 90 }, (_, t) => `${n},${t},0.05,0.02,0.02,0.03`),
);
const table = ["scenario,year,stock_return,inflation,yield_1,yield_10", ...rows].join("\n");
const { summary } = await run(PLAN, { scenarios: await readScenarios([file("set.csv", table)]) });

console.log(
  JSON.stringify({
    reasons: [aborted, waiting, thrown],
    after: after.summary,
    estimated: await withEstimates({ model: "lifecycle" }, estimate),
    glidePath: await readGlidePath("Age;Stocks\n30;80%\n60;40%", 68),
    withoutRisk: [summary.net_p5.value, summary.net_p95.value],
    keepsPaths: [
      runByPath === run,
      "oneOf" in require("glidelab/dist/schema.json"),
      "oneOf" in require("glidelab/schema.json"),
      require("glidelab/package.json").name === "glidelab",
    ],
  }),
);
