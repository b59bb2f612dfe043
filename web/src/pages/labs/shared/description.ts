import type { FunctionComponent } from "preact";
import type { ChartSpec } from "../../../charts/spec";
import type { Json, JsonObject, Result, SummaryName, TableName } from "../../../engine/types";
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
  setField(path: string, value: Json | undefined): void;
}

/** How a lab shows a result. */
export interface Views {
  /** Whether the model's runs can be split over the workers. */
  inParts?: boolean;
  /** Charts without data are left out. */
  charts(result: Result): ChartSpec[];
  marketCharts?(result: Result): ChartSpec[];
  tables?: ResultTable[];
  /** The headlines on which the two solution methods are compared, if the model has both. */
  methodFigures?: SummaryName[];
  /** A part of the page that only this lab has. */
  Extra?: FunctionComponent<ExtraProps>;
}

/** All that differs between labs. `LabPage` does the rest. */
export type Lab = Lesson & Views;
