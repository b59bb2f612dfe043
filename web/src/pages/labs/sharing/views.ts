import type { Result } from "../../../engine/types";
import { percent } from "../../../format/numbers";
import { fan, inWages, lossBySource, mix, RATES } from "../shared/charts";
import type { Charts, Views } from "../shared/description";
import { words } from "../words";
import { ContractGrid } from "./ContractGrid";
import { useGainCurve } from "./gain-curve";

function charts(result: Result): Charts {
  return {
    transfer: {
      ...fan(result, "transfer"),
      title: words("Yearly transfer", "Overdracht per jaar"),
      caption: words(
        "From the young to the retirees, over the wealth of both.",
        "Van de jongeren naar de gepensioneerden, gedeeld door het vermogen van beiden.",
      ),
      ...RATES,
      yLabel: words("Share of wealth", "Deel van het vermogen"),
    },
    transfers: {
      ...fan(result, "cumulative_transfer"),
      title: words("Transfers so far", "Overdrachten tot nu toe"),
      caption: words(
        "The same, added up. A Dutch solidarity reserve may hold at most 15% of assets.",
        "Hetzelfde, opgeteld. Een solidariteitsreserve mag hoogstens 15% van het vermogen bevatten.",
      ),
      ...RATES,
      yLabel: words("Share of wealth", "Deel van het vermogen"),
    },
    "by-source": lossBySource(result),
    "glide-path": mix(
      result,
      "",
      words("Glide path without a contract", "Beleggingsprofiel zonder contract"),
      words(
        "The mean share of savings in stocks, real bonds and nominal cash.",
        "Het gemiddelde deel van het spaargeld in aandelen, reële obligaties en nominale kas.",
      ),
    ),
    consumption: {
      ...fan(result, "consumption"),
      title: words("Consumption without a contract", "Consumptie zonder contract"),
      caption: words("Per year.", "Per jaar."),
      ...inWages(result),
      fromZero: true,
    },
    wealth: {
      ...fan(result, "cash"),
      title: words("Wealth without a contract", "Vermogen zonder contract"),
      caption: words("Including each year's wage.", "Met het loon van elk jaar erbij."),
      ...inWages(result),
      fromZero: true,
    },
  };
}

export const sharingViews: Views = {
  useMainChart: useGainCurve,
  previewed: [],
  isSampled: true,
  charts,
  tables: [
    {
      name: "generations",
      title: ["The gain of each generation", "De winst van elke generatie"],
      caption: [
        "By age today, in certainty-equivalent consumption over the life that remains.",
        "Naar de leeftijd van vandaag, in zekerheidsequivalente consumptie over het resterende leven.",
      ],
      format: (value, column) => (column === "age" ? String(value) : percent(value, 3)),
    },
    {
      name: "best_contracts",
      title: ["The best contracts at this premium", "De beste contracten bij deze vergoeding"],
      caption: ["In steps of 10%.", "In stappen van 10%."],
      format: (value, column) => percent(value, column === "effect" ? 3 : 0),
    },
  ],
  Extra: ContractGrid,
};
