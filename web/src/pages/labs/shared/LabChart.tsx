import type { VNode } from "preact";
import { route, setParameters } from "../../../app/route";
import { Chart } from "../../../charts/Chart";
import type { ChartSpec } from "../../../charts/spec";
import { sameJson } from "../../../engine/scenario";
import { words } from "../words";
import type { MainChart } from "./description";
import { dataOfChart, SaveData } from "./SaveData";

/** Beyond this ratio, two charts are in other units, and one would flatten the other. */
const COMPARABLE = 8;

export function largest({ lines }: ChartSpec): number {
  return Math.max(
    ...lines.flatMap(({ values }) => values.filter(Number.isFinite).map(Math.abs)),
    0,
  );
}

export function overOpening(spec: ChartSpec, opening: ChartSpec | undefined): ChartSpec {
  if (!opening || opening.xs.length < 2 || largest(opening) > COMPARABLE * largest(spec))
    return spec;
  const lines = opening.lines.map(({ label, values, colour }) => ({ label, values, colour }));
  const isSame = lines.every(({ label, values }) =>
    sameJson(values, spec.lines.find((line) => line.label === label)?.values),
  );
  if (isSame) return spec;
  return {
    ...spec,
    behind: { label: words("Opening setting", "Begininstelling"), xs: opening.xs, lines },
  };
}

/** The name of the chart that fills the screen. */
export function enlarged(): string | null {
  return route.value.query.get("chart");
}

export function Enlarge({ id }: { id: string }): VNode {
  const isEnlarged = enlarged() === id;
  return (
    <button
      type="button"
      class="link no-print"
      onClick={() => setParameters({ chart: isEnlarged ? undefined : id }, "pushState")}
    >
      {isEnlarged ? words("Close", "Sluiten") : words("Fill the screen", "Schermvullend")}
    </button>
  );
}

interface Props {
  id: string;
  spec: MainChart;
  fills?: boolean;
  setting(): string;
}

/** A chart with a lab's tools. */
export function LabChart({ id, spec, fills, setting }: Props): VNode {
  return (
    <Chart spec={spec} fills={fills} setting={setting}>
      <SaveData title={spec.title} data={() => dataOfChart(spec)} disabled={spec.isFilling} />
      <Enlarge id={id} />
    </Chart>
  );
}
