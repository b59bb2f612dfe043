import type { Outputs } from "../../../wasm/generated/outputs";
import type * as Core from "../../../wasm/src/types";

export type { Json, JsonObject } from "../../../wasm/src/schema";
export type * from "../../../wasm/src/types";
export type { Outputs };

type Model = keyof Outputs;
export type SummaryName = Outputs[Model]["summary"];
export type SeriesName = Outputs[Model]["series"];
export type TableName = { [Each in Model]: keyof Outputs[Each]["rows"] }[Model];

/** A row of the table with this name, in any model that has one. */
export type Row<Name extends TableName> = {
  [Each in Model]: Name extends keyof Outputs[Each]["rows"] ? Outputs[Each]["rows"][Name] : never;
}[Model];

export type Calibration = Result & Pick<Core.Calibration, "request" | "block">;

/** As the package's, but only with the names that the core declares. */
export interface Result extends Omit<Core.Result, "summary" | "series" | "tables"> {
  summary: Partial<Record<SummaryName, Core.Estimate>>;
  series: Partial<Record<SeriesName, Core.Series>>;
  tables: Partial<Record<TableName, Core.Table>>;
}
