import type { VNode } from "preact";
import { route, setParameters } from "../../../app/route";
import { type HeatCell, HeatMap } from "../../../charts/HeatMap";
import { type ColumnOf, records } from "../../../engine/result";
import { numberAt } from "../../../engine/scenario";
import type { Cell, Outputs } from "../../../engine/types";
import { decimal, percent, plain, plainPercent } from "../../../format/numbers";
import { DataTable } from "../../../ui/DataTable";
import { Toggle } from "../../../ui/fields";
import type { ExtraProps } from "../shared/description";
import type { Text } from "../shared/lesson";
import { SaveData } from "../shared/SaveData";
import { useSweep } from "../shared/sweep";
import { plainName, say, words } from "../words";
import { gridJob } from "./gain-curve";

const SHARES = [1, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0];
const PREMIA = [0, 0.00005, 0.0001, 0.00015, 0.0002, 0.00025, 0.0003];

type GridTable = keyof Outputs["sharing"]["rows"];

interface View {
  /** Its name in the address. */
  id: string;
  label: Text;
  caption: Text;
  table: GridTable;
  /** Each map's column of that table, and whose it is. */
  maps: [column: ColumnOf<GridTable>, party: string][];
  inPercent?: boolean;
}

const GAINS: View = {
  id: "gains",
  label: ["Gains", "Winst"],
  caption: [
    "The gain in certainty-equivalent consumption, in basis points (hundredths of a percent).",
    "De winst in zekerheidsequivalente consumptie, in basispunten (honderdsten van een procent).",
  ],
  table: "contracts",
  maps: [
    ["worker", "workers"],
    ["retiree", "retirees"],
    ["social", "society"],
  ],
};
const VIEWS: View[] = [
  GAINS,
  {
    id: "group",
    label: ["From group risk", "Door groepsrisico"],
    caption: [
      "Figure 12: what the groups' own prices add to each gain, in basis points.",
      "Figuur 12: wat de eigen prijzen van de groepen aan elke winst toevoegen, in basispunten.",
    ],
    table: "contracts_compared",
    maps: [
      ["worker_from_group", "workers"],
      ["retiree_from_group", "retirees"],
    ],
  },
  {
    id: "covered",
    label: ["Loss covered", "Gedekt verlies"],
    caption: [
      "Figure 13: each gain, in percent of what the risk costs that generation without a contract.",
      "Figuur 13: elke winst, in procenten van wat het risico die generatie zonder contract kost.",
    ],
    table: "contracts_compared",
    maps: [
      ["worker_covered", "workers"],
      ["retiree_covered", "retirees"],
    ],
    inPercent: true,
  },
];

export function ContractGrid({ scenario, result, live, setField }: ExtraProps): VNode {
  const view = VIEWS.find(({ id }) => id === route.value.query.get("tab")) ?? GAINS;
  // One job per premium, so the columns fill in as the workers finish them.
  const sweep = useSweep(
    PREMIA.map((premium) =>
      gridJob(scenario, { shares: SHARES, premia: [premium], compare_grid: view !== GAINS }),
    ),
    live,
  );
  const [columns, busy] = [sweep.isOld ? [] : sweep.results, sweep.isFilling];
  const rowsOf = (table: GridTable): Record<string, Cell>[][] =>
    PREMIA.map((_, column) => (columns[column] ? records(columns[column], table) : []));
  const contracts = rowsOf("contracts");
  const shown = rowsOf(view.table);
  const format = (value: number): string =>
    view.inPercent ? decimal(100 * value, 0) : decimal(1e4 * value, 1);

  function cellOf(key: string, row: number, column: number): HeatCell {
    const [share = 0, premium = 0] = [SHARES[row], PREMIA[column]];
    const contract = contracts[column]?.[row];
    const value = shown[column]?.[row] && Number(shown[column][row][key]);
    const outlined = contract && Number(contract.worker) > 0 && Number(contract.retiree) > 0;
    const unit = view.inPercent ? "%" : words(" basis points", " basispunten");
    const outcome =
      value === undefined ? words("not yet computed", "nog niet berekend") : format(value) + unit;
    const terms = words(
      `Share ${percent(share)}, premium ${plainPercent(premium)}`,
      `Deel ${percent(share)}, vergoeding ${plainPercent(premium)}`,
    );
    return {
      value,
      outlined,
      description: `${terms}: ${outcome}${outlined ? words(", everyone gains", ", iedereen wint") : ""}`,
      selected:
        numberAt(result.scenario, "contract.share") === share &&
        numberAt(result.scenario, "contract.premium") === premium,
    };
  }

  function pick(row: number, column: number): void {
    setField("contract.share", SHARES[row]);
    setField("contract.premium", PREMIA[column]);
  }

  const retirees = view.maps[1]?.[0] ?? "";
  const scale = Math.max(...shown.flat().map((row) => Math.abs(Number(row[retirees]))), 0);
  const best = (party: string): string[] =>
    contracts.map((column) => {
      const [top] = column.toSorted((a, b) => Number(b[party]) - Number(a[party]));
      return top ? percent(Number(top.share)) : "·";
    });
  const premia = PREMIA.map((premium) => plain(1e4 * premium));
  const bestTitle = words("The best share at each premium", "Het beste deel bij elke vergoeding");
  return (
    <section class="card contract-grid" aria-busy={busy}>
      <h2>{words("Who gains from which contract?", "Wie wint bij welk contract?")}</h2>
      <Toggle
        label={words("What the grid shows", "Wat het rooster toont")}
        value={view.id}
        options={VIEWS.map(({ id, label }) => [id, say(label)])}
        onChange={(tab) => setParameters({ tab })}
      />
      <p>
        {say(view.caption)}{" "}
        {words(
          "Inside the outline, both generations gain. Pick a cell to study that contract.",
          "Binnen de omlijning winnen beide generaties. Kies een vak om dat contract te bekijken.",
        )}
      </p>
      {!busy && scale < 1e-9 ? (
        <p>
          {words(
            "It is zero for every contract, because this setting lacks that risk. Raise a price risk to see it.",
            "Dit is nul voor elk contract, want deze instelling mist dat risico. Verhoog een prijsrisico om het te zien.",
          )}
        </p>
      ) : (
        <div class="heat-maps">
          {view.maps.map(([key, party]) => (
            <HeatMap
              key={party}
              title={plainName(party)}
              axes={words(
                "Rows: share insured. Columns: premium, in basis points a year.",
                "Rijen: verzekerd deel. Kolommen: vergoeding, in basispunten per jaar.",
              )}
              rows={SHARES.map((share) => percent(share))}
              columns={premia}
              cells={SHARES.map((_, row) => PREMIA.map((_, column) => cellOf(key, row, column)))}
              scale={scale}
              format={format}
              onPick={pick}
            />
          ))}
        </div>
      )}
      <div class="chart-tools">
        <SaveData
          title={say(view.label)}
          disabled={busy}
          data={() => ({
            columns: Object.keys(shown[0]?.[0] ?? {}),
            rows: shown.flat().map(Object.values),
          })}
        />
      </div>
      <h3>{bestTitle}</h3>
      <DataTable
        label={bestTitle}
        head={[words("Premium, in basis points", "Vergoeding, in basispunten"), ...premia]}
        rows={GAINS.maps.map(([key, party]) => [plainName(party), ...best(key)])}
      />
    </section>
  );
}
