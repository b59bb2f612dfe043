// What a lesson says and sets. It is plain data, so that tests can check every sentence.
import type { JsonObject, SummaryName } from "../../../engine/types";

export type Text = readonly [english: string, dutch: string];

export type Format = "amount" | "share" | "rate" | "effect" | "ratio" | "count";

export interface Headline {
  /** It is left out while the result lacks it. */
  name: SummaryName;
  label: Text;
  /** Another label, for where a field has this value. */
  instead?: [path: string, value: string, label: Text];
  format: Format;
}

export interface Setting {
  /** Its name in the address: `?try=id`. */
  id: string;
  /** Laid over the opening setting, section by section. */
  scenario: JsonObject;
}

export interface Experiment extends Setting {
  label: Text;
  /** What to look for. */
  note: Text;
}

export interface Exercise extends Setting {
  task: Text;
  /** The core fills in `{name:format}` for this setting, and `{opening.name:format}`. */
  answer: Text;
  /** The setting that the task first asks for, which `opening` then means. */
  from?: JsonObject;
}

export interface Control {
  path: string;
  /** As it stands in the equations, without markup: "σu". */
  symbol?: string;
  slider?: [min: number, max: number, step: number];
  /** The figure that counts while the field is empty. */
  assumed?: SummaryName;
  /** A field that moves along, in straight lines between these pairs of this value and its own. */
  carries?: { path: string; through: [own: number, carried: number][] };
}

export interface Lesson {
  model: string;
  title: Text;
  citation: string;
  /** Its name for `glidelab reproduce`. */
  paper: string;
  /** The reading of the paper that its claims are tested on, if not the first. */
  reading?: string;
  question: Text;
  answer: Text[];
  start: JsonObject;
  equations: { math: string; meaning: Text }[];
  /** The fields beside the chart. The first ones move it most. */
  controls: Control[];
  /** The first four have a button. */
  experiments: Experiment[];
  exercises: Exercise[];
  /** The first two that a result has stand above the chart. */
  headlines: Headline[];
}

/** The build turns each use into MathML. */
export const tex = String.raw;
