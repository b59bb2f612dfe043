import type { VNode } from "preact";
import { numberAt } from "../../../engine/scenario";
import type { Calibration } from "../../../engine/types";
import { percent } from "../../../format/numbers";
import { DataTable } from "../../../ui/DataTable";
import { presetOf } from "../shared/schema";
import { plainName, words } from "../words";
import { EXAMPLE, files, request } from "./study";

/** The first path of `glidelab paths` on this market, rounded as statistics offices do. */
const MARKET = "knw-2019";
const MEANS = ["short_rate_mean", "inflation_mean", "stock_premium"] as const;

export function isExample(): boolean {
  return (
    files.value.length === 1 && files.value[0] === EXAMPLE && request.value.estimator === "market"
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
          `These 100 years are simulated from a known market, so the true values stand beside the estimate. Enter 1990:2020 under Years: the error of the stock premium grows by over a half. The other two shrink, and mislead: 30 years hide how slowly rates return to their mean.`,
          `Deze 100 jaar zijn gesimuleerd uit een bekende markt, dus de echte waarden staan naast de schatting. Vul bij Jaren 1990:2020 in: de fout van de aandelenpremie groeit met ruim de helft. De andere twee krimpen, en misleiden: 30 jaar verbergen hoe traag rentes naar hun gemiddelde terugkeren.`,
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
