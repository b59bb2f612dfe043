import { quantile } from "d3-array";
import { type ChartSpec, type Colour, meansOf } from "../../../charts/spec";
import { figure, records, tableColumn } from "../../../engine/result";
import type { Result, SeriesName, TableName } from "../../../engine/types";
import { decimal, plain } from "../../../format/numbers";
import { RATES } from "../shared/charts";
import type { Charts, Views } from "../shared/description";
import { words } from "../words";

type Named<Name = SeriesName> = [name: Name, label: string, colour: Colour];

type ChangeTable = Extract<TableName, `${string}_change`>;

/** Where savings are near zero, their shares dwarf all others: by this factor over most years'. */
const DWARFING = 2;
/** With fewer workers to a retiree, the losses would flatten the part where schemes break even. */
const LEAST_RATIO = 2;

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
  const sizes = data.xs.map((_, i) =>
    Math.max(...data.lines.map(({ values }) => Math.abs(values[i] ?? 0))),
  );
  const most = Math.min(DWARFING * (quantile(sizes, 0.75) ?? 1), 1);
  const moderate = (change: number, i: number): number =>
    (sizes[i] ?? 0) <= most ? change : Number.NaN;
  return {
    ...data,
    lines: data.lines.map((line) => ({ ...line, values: line.values.map(moderate) })),
    title,
    caption: words(
      `Figure ${figure}: the change in each asset's share of savings, under the paper's consumption rule and without shocks. Years with hardly any savings would dwarf the others, and are left out.`,
      `Figuur ${figure}: de verandering van het deel van elke belegging in het spaargeld, bij de consumptieregel van het artikel en zonder schokken. Jaren met bijna geen spaargeld zouden de rest wegdrukken, en zijn weggelaten.`,
    ),
    ...RATES,
    yLabel: words("Change in the share", "Verandering van het deel"),
  };
}

function schemeCharts(result: Result, prefix: "dc_" | "db_", name: string, figure: number): Charts {
  return {
    [`${prefix}wealth`]: means(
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
    [`${prefix}holdings`]: {
      ...byAsset(result, `${prefix}portfolio_change`, "amount_"),
      title: words(`Change in holdings under ${name}`, `Verandering in de beleggingen bij ${name}`),
      caption: words(
        "Against no scheme, on the path without shocks.",
        "Tegenover geen stelsel, op het pad zonder schokken.",
      ),
      ...money(),
    },
    [`${prefix}mix`]: shareChange(
      result,
      `${prefix}portfolio_change`,
      words(`Change in the mix under ${name}`, `Verandering in de mix bij ${name}`),
      figure,
    ),
  };
}

function schemeNames(): [tax: string, benefit: string] {
  return [words("Fixed tax", "Vaste premie"), words("Fixed benefit", "Vaste uitkering")];
}

function worth(result: Result): ChartSpec {
  const [tax, benefit] = schemeNames();
  const own = figure(result, "support_ratio") ?? LEAST_RATIO;
  const rows = records(result, "support_ratios").filter(
    (row) => row.support_ratio > Math.min(own, LEAST_RATIO) - 0.25,
  );
  const schemes = [
    ["dc_effect", tax, 0],
    ["db_effect", benefit, 1],
  ] as const;
  const isShown = own <= (rows.at(-1)?.support_ratio ?? 0) && own >= (rows[0]?.support_ratio ?? 0);
  return {
    kind: "lines",
    title: words("What each scheme is worth", "Wat elk stelsel waard is"),
    caption: words(
      "Its effect on consumption at every age. Where a line crosses zero, the scheme breaks even. The dots are this setting.",
      "Het effect op de consumptie op elke leeftijd. Waar een lijn door nul gaat, speelt het stelsel quitte. De stippen zijn deze instelling.",
    ),
    xLabel: words("Workers per retiree", "Werkenden per gepensioneerde"),
    xs: rows.map((row) => row.support_ratio),
    formatX: plain,
    lines: schemes.map(([key, label, colour]) => ({
      label,
      colour,
      values: rows.map((row) => row[key] ?? Number.NaN),
    })),
    points: schemes.flatMap(([key, , colour]) =>
      isShown ? { x: own, y: figure(result, key) ?? 0, label: "", colour } : [],
    ),
    ...RATES,
    yLabel: words("Change in consumption", "Verandering in consumptie"),
  };
}

function charts(result: Result): Charts {
  const [tax, benefit] = schemeNames();
  return {
    consumption: means(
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
    wealth: means(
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
    holdings: means(
      result,
      words("Holdings without a scheme", "Beleggingen zonder stelsel"),
      words("Mean amounts. Below zero is borrowing.", "Gemiddelde bedragen. Onder nul is lenen."),
      assets(),
    ),
    wages: shareChange(
      result,
      "human_wealth_change",
      words("What future wages do to the mix", "Wat toekomstig loon met de mix doet"),
      2,
    ),
    ...schemeCharts(result, "dc_", words("a fixed tax", "een vaste premie"), 5),
    ...schemeCharts(result, "db_", words("a fixed benefit", "een vaste uitkering"), 8),
  };
}

export const paygViews: Views = {
  useMainChart: ({ result }) => result && worth(result),
  previewed: ["support_ratios", "support_ratio"],
  charts,
};
