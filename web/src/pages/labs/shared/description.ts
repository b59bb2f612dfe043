import type { FunctionComponent } from "preact";
import type { ChartSpec } from "../../../charts/spec";
import type { Json, JsonObject, Result } from "../../../engine/types";
import type { NumberSpec } from "../../../ui/NumberField";

export interface Headline {
  /** A summary name. It is left out while the result lacks it. */
  name: string;
  label: string;
  format(value: number): string;
}

export interface Experiment {
  label: string;
  /** What to look for. */
  note: string;
  /** Laid over the lab's starting scenario, section by section. */
  scenario: JsonObject;
}

export interface ResultTable {
  name: string;
  title: string;
  caption: string;
  format(value: number, column: string): string;
}

export interface ExtraProps {
  /** What the visitor has set; the preset supplies the rest. */
  scenario: JsonObject;
  result: Result;
  setField(path: string, value: Json | undefined): void;
}

/** All that differs between labs. `LabPage` does the rest. */
export interface Lab {
  model: string;
  title: string;
  citation: string;
  /** Its name for `glidelab reproduce`. */
  paper: string;
  question: string;
  answer: [string, string, string];
  start: JsonObject;
  /** Whether the model's runs can be split over the workers. */
  inParts?: boolean;
  /** The fields that are always in view. */
  controls: { path: string; slider?: NumberSpec["slider"] }[];
  experiments: Experiment[];
  headlines: Headline[];
  /** Charts without data are left out. */
  charts(result: Result): ChartSpec[];
  marketCharts?(result: Result): ChartSpec[];
  tables?: ResultTable[];
  /** The figure on which the two solution methods are compared, if the model has both. */
  methodFigures?: Headline[];
  /** A part of the page that only this lab has. */
  Extra?: FunctionComponent<ExtraProps>;
}
