import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { type HeatCell, HeatMap } from "../../../charts/HeatMap";
import { useBatch } from "../../../engine/batch";
import { run } from "../../../engine/pool";
import { records } from "../../../engine/result";
import { numberAt, withValue } from "../../../engine/scenario";
import type { JsonObject, Result } from "../../../engine/types";
import { decimal, percent, plain, plainPercent } from "../../../format/numbers";
import { DataTable } from "../../../ui/DataTable";
import type { ExtraProps } from "../shared/description";

const SHARES = [1, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0];
const PREMIA = [0, 0.00005, 0.0001, 0.00015, 0.0002, 0.00025, 0.0003];
const PARTIES = { worker: "Workers", retiree: "Retirees", social: "Society" };
const GRID_PATHS = 4096;
const PAUSE_MS = 150;

/** What the grid depends on: everything but the chosen cell. */
function withoutChoice(scenario: JsonObject): JsonObject {
  const contract = { ...(scenario.contract as JsonObject), share: 0, premium: 0 };
  return withValue({ ...scenario, contract }, "analysis", undefined);
}

/** One job per premium, so the columns fill in as the workers finish them. */
function useContracts(scenario: JsonObject): { columns: (Result | undefined)[]; busy: boolean } {
  const batch = useBatch<Result>();
  const key = JSON.stringify(withoutChoice(scenario));
  useEffect(() => {
    const base: JsonObject = JSON.parse(key);
    const solver = { quality: "quick", paths: GRID_PATHS, seed: numberAt(base, "solver.seed") };
    const jobs = PREMIA.map((premium) => ({
      ...base,
      solver,
      analysis: { autarky: false, shares: SHARES, premia: [premium] },
    }));
    batch.clear();
    const timer = setTimeout(
      () => batch.start(jobs.map((job) => (options) => run(job, options))),
      PAUSE_MS,
    );
    return () => clearTimeout(timer);
  }, [batch, key]);
  const columns = batch.results.value;
  return { columns, busy: columns.length === 0 || batch.running.value };
}

export function ContractGrid({ scenario, result, setField }: ExtraProps): VNode {
  const { columns, busy } = useContracts(scenario);
  const contracts = PREMIA.map((_, column) => {
    const solved = columns[column];
    return solved ? records(solved, "contracts") : [];
  });

  function cellOf(party: string, row: number, column: number): HeatCell {
    const [share = 0, premium = 0] = [SHARES[row], PREMIA[column]];
    const contract = contracts[column]?.[row];
    const value = contract && Number(contract[party]);
    const outlined = contract && Number(contract.worker) > 0 && Number(contract.retiree) > 0;
    const outcome =
      value === undefined ? "not yet computed" : `${decimal(1e4 * value, 1)} basis points`;
    return {
      value,
      outlined,
      description: `Share ${percent(share)}, premium ${plainPercent(premium)}: ${outcome}${outlined ? ", everyone gains" : ""}`,
      selected:
        numberAt(result.scenario, "contract.share") === share &&
        numberAt(result.scenario, "contract.premium") === premium,
    };
  }

  function pick(row: number, column: number): void {
    setField("contract.share", SHARES[row]);
    setField("contract.premium", PREMIA[column]);
  }

  const scale = Math.max(
    ...contracts.flat().map((contract) => Math.abs(Number(contract.retiree))),
    1e-9,
  );
  const best = (party: string): string[] =>
    contracts.map((column) => {
      const [top] = column.toSorted((a, b) => Number(b[party]) - Number(a[party]));
      return top ? percent(Number(top.share)) : "·";
    });
  const premia = PREMIA.map((premium) => plain(1e4 * premium));
  return (
    <section class="card contract-grid" aria-busy={busy}>
      <h2>Who gains from which contract?</h2>
      <p>
        The gain in certainty-equivalent consumption, in basis points (hundredths of a percent).
        Inside the outline, both generations gain. Pick a cell to study that contract on more paths.
      </p>
      <div class="heat-maps">
        {Object.entries(PARTIES).map(([party, title]) => (
          <HeatMap
            key={party}
            title={title}
            axes="Rows: share insured. Columns: premium, in basis points a year."
            rows={SHARES.map((share) => percent(share))}
            columns={premia}
            cells={SHARES.map((_, row) => PREMIA.map((_, column) => cellOf(party, row, column)))}
            scale={scale}
            format={(value) => decimal(1e4 * value, 1)}
            onPick={pick}
          />
        ))}
      </div>
      <h3>The best share at each premium</h3>
      <DataTable
        label="The best share at each premium"
        head={["Premium", ...premia]}
        rows={Object.entries(PARTIES).map(([party, title]) => [title, ...best(party)])}
      />
    </section>
  );
}
