// What a lesson says and sets. It is plain data, so that tests can check every sentence.
import type { JsonObject, SummaryName } from "../../../engine/types";

export type Text = readonly [english: string, dutch: string];

export type Format = "amount" | "share" | "rate" | "effect" | "ratio" | "count";

export interface Headline {
  /** It is left out while the result lacks it. */
  name: SummaryName;
  label: Text;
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
}

export interface Control {
  path: string;
  /** As it stands in the equations, without markup: "σu". */
  symbol?: string;
  slider?: [min: number, max: number, step: number];
}

export interface Lesson {
  model: string;
  title: Text;
  citation: string;
  /** Its name for `glidelab reproduce`. */
  paper: string;
  question: Text;
  answer: Text[];
  start: JsonObject;
  equations: { math: string; meaning: Text }[];
  /** The fields that are always in view. */
  controls: Control[];
  experiments: Experiment[];
  exercises: Exercise[];
  /** The first two stay in view on a phone. */
  headlines: Headline[];
}

/** The build turns each use into MathML. */
export const tex = String.raw;
