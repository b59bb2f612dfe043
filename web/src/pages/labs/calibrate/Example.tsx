import type { VNode } from "preact";
import { numberAt } from "../../../engine/scenario";
import type { Calibration } from "../../../engine/types";
import { percent } from "../../../format/numbers";
import { DataTable } from "../../../ui/DataTable";
import { presetOf } from "../shared/schema";
import { plainName, words } from "../words";
import text from "./example.csv?raw";
import { files, request } from "./study";

/** The first path of `glidelab paths` on this market, rounded as statistics offices do. */
const MARKET = "knw-2019";
const FILE = { name: "example.csv", bytes: new TextEncoder().encode(text) };
const MEANS = ["short_rate_mean", "inflation_mean", "stock_premium"] as const;

export function tryExample(): void {
  request.value = { estimator: "market", factors: 2, yield_kind: "zero" };
  files.value = [FILE];
}

export function isExample(): boolean {
  return (
    files.value.length === 1 && files.value[0] === FILE && request.value.estimator === "market"
  );
}

export function Truth({ result }: { result: Calibration }): VNode {
  const title = words("The estimate against the truth", "De schatting tegenover de waarheid");
  const truth = presetOf("market", MARKET).values;
  return (
    <section class="card truth">
      <h2>{title}</h2>
      <p>
        {words(
          `These 100 years are simulated from the market ${MARKET}, so the true values are known. Enter 1990:2020 under Years, and see how little 30 years tell.`,
          `Deze 100 jaar zijn gesimuleerd uit de markt ${MARKET}, dus de echte waarden zijn bekend. Vul bij Jaren 1990:2020 in, en zie hoe weinig 30 jaar zeggen.`,
        )}
      </p>
      <DataTable
        label={title}
        head={[
          words("Per year", "Per jaar"),
          words("Truth", "Waarheid"),
          words("Estimate", "Schatting"),
          plainName("std_error"),
        ]}
        rows={MEANS.map((name) => [
          plainName(name),
          ...[
            numberAt(truth, name),
            result.summary[name]?.value,
            result.summary[name]?.std_error,
          ].map((value) => (value === undefined ? "–" : percent(value, 2))),
        ])}
      />
    </section>
  );
}
