import { type ChartSpec, type Colour, meansOf } from "../../../charts/spec";
import { tableColumn } from "../../../engine/result";
import type { Result, SeriesName, TableName } from "../../../engine/types";
import { decimal, plain } from "../../../format/numbers";
import { SHARES } from "../shared/charts";
import type { Views } from "../shared/description";
import { words } from "../words";

type Named<Name = SeriesName> = [name: Name, label: string, colour: Colour];

type ChangeTable = Extract<TableName, `${string}_change`>;

/** Where savings are near zero, their shares dwarf all others. */
const LARGEST_CHANGE = 1;

const money = (): Pick<ChartSpec, "format" | "formatTick" | "yLabel"> => ({
  format: (value) => decimal(value, 2),
  formatTick: (value) => plain(value, 4),
  yLabel: words("Money, in the wage's unit", "Geld, in de eenheid van het loon"),
});
const assets = (): Named<"stocks" | "indexed" | "nominal">[] => [
  ["stocks", words("Stocks", "Aandelen"), 0],
  ["indexed", words("Indexed bonds", "Geïndexeerde obligaties"), 1],
  ["nominal", words("Nominal bonds", "Nominale obligaties"), 3],
];

function means(result: Result, title: string, caption: string, series: Named[]): ChartSpec {
  return {
    kind: "lines",
    title,
    caption,
    xLabel: words("Age", "Leeftijd"),
    ...meansOf(result, series),
    ...money(),
    fromZero: true,
  };
}

function byAsset(
  result: Result,
  table: ChangeTable,
  prefix: `${"direct" | "crowding" | "amount" | "share"}_`,
): Pick<ChartSpec, "kind" | "xLabel" | "xs" | "lines"> {
  return {
    kind: "lines",
    xLabel: words("Age", "Leeftijd"),
    xs: tableColumn(result, table, "age"),
    lines: assets().map(([asset, label, colour]) => ({
      label,
      colour,
      values: tableColumn(result, table, `${prefix}${asset}`),
    })),
  };
}

/** The paper draws these under its own consumption rule, with which savings stay above zero. */
function shareChange(
  result: Result,
  table: Exclude<ChangeTable, `printed_${string}`>,
  title: string,
  figure: number,
): ChartSpec {
  const data = byAsset(result, `printed_${table}`, "share_");
  const moderate = (change: number): number =>
    Math.abs(change) < LARGEST_CHANGE ? change : Number.NaN;
  return {
    ...data,
    lines: data.lines.map((line) => ({ ...line, values: line.values.map(moderate) })),
    title,
    caption: words(
      `Figure ${figure}: the change in each asset's share of savings, under the paper's consumption rule and without shocks. The first years, with changes over 100%, are left out.`,
      `Figuur ${figure}: de verandering van het deel van elke belegging in het spaargeld, bij de consumptieregel van het artikel en zonder schokken. De eerste jaren, met veranderingen boven 100%, zijn weggelaten.`,
    ),
    ...SHARES,
    yLabel: words("Change in the share", "Verandering van het deel"),
  };
}

function schemeCharts(
  result: Result,
  prefix: "dc_" | "db_",
  name: string,
  figure: number,
): ChartSpec[] {
  return [
    means(
      result,
      words(`Wealth under ${name}`, `Vermogen bij ${name}`),
      words(
        "Means. Pension wealth is future benefits less future taxes.",
        "Gemiddelden. Pensioenvermogen is toekomstige uitkeringen min toekomstige premies.",
      ),
      [
        [`${prefix}total_wealth`, words("Total", "Totaal"), 0],
        [`${prefix}financial_wealth`, words("Savings", "Spaargeld"), 1],
        [`${prefix}pension_wealth`, words("Pension", "Pensioen"), 3],
      ],
    ),
    {
      ...byAsset(result, `${prefix}portfolio_change`, "amount_"),
      title: words(`Change in holdings under ${name}`, `Verandering in de beleggingen bij ${name}`),
      caption: words(
        "Against no scheme, on the path without shocks.",
        "Tegenover geen stelsel, op het pad zonder schokken.",
      ),
      ...money(),
    },
    shareChange(
      result,
      `${prefix}portfolio_change`,
      words(`Change in the mix under ${name}`, `Verandering in de mix bij ${name}`),
      figure,
    ),
  ];
}

function charts(result: Result): ChartSpec[] {
  const effects = (key: "dc_effect" | "db_effect"): number[] =>
    tableColumn(result, "support_ratios", key);
  const [tax, benefit] = [
    words("Fixed tax", "Vaste premie"),
    words("Fixed benefit", "Vaste uitkering"),
  ];
  return [
    {
      kind: "lines",
      title: words("What each scheme is worth", "Wat elk stelsel waard is"),
      caption: words(
        "Its effect on consumption at every age. Where a line crosses zero, the scheme breaks even.",
        "Het effect op de consumptie op elke leeftijd. Waar een lijn door nul gaat, speelt het stelsel quitte.",
      ),
      xLabel: words("Workers per retiree", "Werkenden per gepensioneerde"),
      xs: tableColumn(result, "support_ratios", "support_ratio"),
      lines: [
        { label: tax, colour: 0, values: effects("dc_effect") },
        { label: benefit, colour: 1, values: effects("db_effect") },
      ],
      ...SHARES,
      yLabel: words("Change in consumption", "Verandering in consumptie"),
    },
    means(
      result,
      words("Consumption", "Consumptie"),
      words("The mean per year.", "Het gemiddelde per jaar."),
      [
        ["consumption", words("No scheme", "Geen stelsel"), 0],
        ["dc_consumption", tax, 1],
        ["db_consumption", benefit, 3],
        ["plan_consumption", words("Printed rule", "Gedrukte regel"), 4],
      ],
    ),
    means(
      result,
      words("Wealth without a scheme", "Vermogen zonder stelsel"),
      words(
        "Means. Human wealth is the value of future wages.",
        "Gemiddelden. Menselijk kapitaal is de waarde van toekomstig loon.",
      ),
      [
        ["total_wealth", words("Total", "Totaal"), 0],
        ["financial_wealth", words("Savings", "Spaargeld"), 1],
        ["human_wealth", words("Human", "Menselijk"), 3],
      ],
    ),
    means(
      result,
      words("Holdings without a scheme", "Beleggingen zonder stelsel"),
      words("Mean amounts. Below zero is borrowing.", "Gemiddelde bedragen. Onder nul is lenen."),
      assets(),
    ),
    shareChange(
      result,
      "human_wealth_change",
      words("What future wages do to the mix", "Wat toekomstig loon met de mix doet"),
      2,
    ),
    ...schemeCharts(result, "dc_", words("a fixed tax", "een vaste premie"), 5),
    ...schemeCharts(result, "db_", words("a fixed benefit", "een vaste uitkering"), 8),
  ];
}

export const paygViews: Views = { charts };
