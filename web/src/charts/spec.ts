import { axisOf, column } from "../engine/result";
import type { Result, SeriesName } from "../engine/types";
import { DASHES, type Palette } from "./palette";

/** An index into the palette, whose colours differ in lightness as well as in hue. */
export type Colour = 0 | 1 | 2 | 3 | 4;

export interface Line {
  label: string;
  values: number[];
  /** Standard errors, drawn as a band of two on either side. */
  errors?: number[];
  colour: Colour;
  /** In "sources": drawn over the stack, as an edge of the band or as a level to reach. */
  over?: "edge" | "level";
}

/** A single value that is marked on a chart. Those that share a label are named once. */
export interface Point {
  x: number;
  y: number;
  label: string;
  colour: Colour;
}

/** Points of a line that can be dragged up and down, or moved with the arrow keys. */
export interface Handles {
  points: Point[];
  step: number;
  move(index: number, y: number): void;
}

/**
 * One chart, its table and its image all come from this.
 * A "fan" has three lines: low, middle and high. "sources" stacks amounts that change in steps.
 */
export interface ChartSpec {
  kind: "stack" | "fan" | "lines" | "dots" | "sources";
  title: string;
  /** A sentence that says what the chart shows. */
  caption: string;
  xLabel: string;
  /** The unit of the vertical axis, where its figures do not show it. */
  yLabel?: string;
  xs: number[];
  formatX?(x: number): string;
  formatXTick?(x: number): string;
  lines: Line[];
  format(value: number): string;
  /** For the axis, if it needs fewer digits. */
  formatTick?(value: number): string;
  /** Whether the vertical axis includes zero. */
  fromZero?: boolean;
  /** In "lines": each value holds until the next. */
  isStepped?: boolean;
  /** In place of the range that the values need. */
  range?: [low: number, high: number];
  points?: Point[];
  handles?: Handles;
  /** In "lines": shaded around the first line. */
  band?: { low: number[]; high: number[] };
  /** Another setting's lines, drawn faintly. The legend names them if they have a label. */
  behind?: { label: string; xs: number[]; lines: Line[] };
}

/** How a legend shows a line. One without dashes is an area. */
export function keyOf(
  spec: ChartSpec,
  index: number,
  palette: Palette,
): { colour: string; dashes?: string } {
  const line = spec.lines[index];
  if (line?.over) return { colour: palette.ink, dashes: DASHES[line.over === "edge" ? 2 : 1] };
  const colour = palette.series[line?.colour ?? 0];
  if (spec.kind === "fan") return { colour, dashes: DASHES[index === 1 ? 0 : 2] };
  return spec.kind === "lines" ? { colour, dashes: DASHES[index] } : { colour };
}

/** The data part of a fan chart of a result's series. */
export function fanOf(
  result: Result,
  name: SeriesName,
  labels: [low: string, middle: string, high: string],
): Pick<ChartSpec, "kind" | "xs" | "lines"> {
  const statistics = ["p5", "p50", "p95"] as const;
  return {
    kind: "fan",
    xs: axisOf(result, name),
    lines: statistics.map((statistic, i) => ({
      label: labels[i] ?? statistic,
      values: column(result, name, statistic),
      colour: 0,
    })),
  };
}

/** The data part of a chart of several series' means. Those that the result lacks are left out. */
export function meansOf(
  result: Result,
  series: [name: SeriesName, label: string, colour: Colour][],
): Pick<ChartSpec, "xs" | "lines"> {
  const present = series.filter(([name]) => result.series[name]);
  return {
    xs: present[0] ? axisOf(result, present[0][0]) : [],
    lines: present.map(([name, label, colour]) => ({
      label,
      colour,
      values: column(result, name),
      errors: result.series[name]?.std_error,
    })),
  };
}
