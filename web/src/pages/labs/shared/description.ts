import type { FunctionComponent } from "preact";
import type { ChartSpec } from "../../../charts/spec";
import type { LiveRun, Variants } from "../../../engine/live-run";
import type {
  Json,
  JsonObject,
  Result,
  SeriesName,
  SummaryName,
  TableName,
} from "../../../engine/types";
import type { Lesson, Text } from "./lesson";

export interface ResultTable {
  name: TableName;
  title: Text;
  caption: Text;
  format(value: number, column: string): string;
}

export interface ExtraProps {
  /** What the visitor has set; the preset supplies the rest. */
  scenario: JsonObject;
  result: Result;
  live: LiveRun;
  setField(path: string, value: Json | undefined): void;
}

export type Charts = Record<string, ChartSpec>;

export interface MainChart extends ChartSpec {
  /** Whether some of its points are still being computed. */
  isFilling?: boolean;
}

/** How a lab shows a result. */
export interface Views {
  /** Whether the model's runs can be split over the workers. */
  inParts?: boolean;
  variants?(scenario: JsonObject): Variants;
  /** The chart that the lab opens on. It may be a hook. */
  useMainChart(props: Omit<ExtraProps, "result"> & { result?: Result }): MainChart | undefined;
  /** What a preview needs for that chart, beside the first two headlines. */
  previewed: (SummaryName | SeriesName | TableName)[];
  /** Whether those figures are means over paths, of which a preview has few. */
  isSampled?: boolean;
  /** What the full run is split into. Each is laid over the scenario. */
  runs?: { full: JsonObject[]; later?: JsonObject[] };
  /** Laid over the preview while another chart fills the screen. */
  whenEnlarged?: JsonObject;
  /** By their names in the address. Those without data are left out. */
  charts(result: Result): Charts;
  marketCharts?(result: Result): Charts;
  tables?: ResultTable[];
  /** The headlines on which the two solution methods are compared, if the model has both. */
  methodFigures?: SummaryName[];
  /** A part of the page that only this lab has. */
  Extra?: FunctionComponent<ExtraProps>;
}

/** All that differs between labs. `LabPage` does the rest. */
export type Lab = Lesson & Views;
