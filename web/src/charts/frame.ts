import { extent, nice, ticks } from "d3-array";
import type { ChartSpec, Line } from "./spec";

/** Where a chart's values fall, in pixels. */
export interface Frame {
  width: number;
  height: number;
  /** Of letters and margins. A large chart is read from far away. */
  scale: number;
  left: number;
  right: number;
  top: number;
  bottom: number;
  x(value: number): number;
  y(value: number): number;
  /** The values at the bottom and the top. */
  range: [low: number, high: number];
  xTicks: number[];
  yTicks: [value: number, text: string][];
}

export interface Layer {
  line: Line;
  from: number[];
  to: number[];
}

/** The lines that lie on each other. */
export function layersOf(lines: Line[]): Layer[] {
  let below: number[] = [];
  return lines
    .filter((line) => !line.over)
    .map((line) => {
      const from = line.values.map((_, at) => below[at] ?? 0);
      below = from.map((base, at) => base + (line.values[at] ?? 0));
      return { line, from, to: below };
    });
}

/** Two standard errors below a line (-1) or above it (1). */
export function bound(line: Line, sign: number): number[] {
  return line.values.map((value, at) => value + 2 * sign * (line.errors?.[at] ?? 0));
}

function rangeOf(spec: ChartSpec): [number, number] {
  if (spec.range) return spec.range;
  if (spec.kind === "stack") return [0, 1];
  const drawn = [...spec.lines, ...(spec.behind?.lines ?? [])].flatMap((line) =>
    line.errors ? [bound(line, -1), bound(line, 1)] : [line.values],
  );
  if (spec.kind === "sources") drawn.push([0], layersOf(spec.lines).at(-1)?.to ?? []);
  if (spec.band) drawn.push(spec.band.low, spec.band.high);
  if (spec.points) drawn.push(spec.points.map(({ y }) => y));
  if (spec.fromZero) drawn.push([0]);
  const [least = 0, high = 0] = extent(drawn.flat().filter(Number.isFinite));
  // An error band alone does not take a share or a chance below zero.
  const isPositive = spec.lines.every(({ values }) => !values.some((value) => value < 0));
  const low = spec.fromZero && isPositive && !spec.behind ? 0 : least;
  // A level line gets some room around it.
  const room = high - low > 1e-9 * Math.abs(high) ? 0 : Math.abs(high) / 10 || 1;
  return nice(low === 0 ? 0 : low - room, high + room, 5);
}

function usualHeight(width: number): number {
  return Math.min(300, Math.max(220, Math.round(width * 0.5)));
}

export function frameOf(spec: ChartSpec, width: number, height = usualHeight(width)): Frame {
  const [low, high] = rangeOf(spec);
  const text = spec.formatTick ?? spec.format;
  const yTicks = ticks(low, high, 5).map((at): [number, string] => [at, text(at)]);
  const widest = Math.max(...yTicks.map(([, label]) => label.length), 3);
  const scale = width >= 700 && height > usualHeight(width) ? 1.25 : 1;
  const [left, right] = [14 + 7 * scale * Math.min(widest, 11), width - 14];
  const [top, bottom] = [scale * (spec.yLabel ? 30 : 12), height - 42 * scale];
  const [first = 0, last = 0] = extent(spec.xs);
  const inset = spec.kind === "dots" ? 16 : 0;
  const across = (value: number): number => (last > first ? (value - first) / (last - first) : 0.5);
  return {
    width,
    height,
    scale,
    left,
    right,
    top,
    bottom,
    x: (value) => left + inset + (right - left - 2 * inset) * across(value),
    y: (value) => bottom - ((bottom - top) * (value - low)) / (high - low),
    range: [low, high],
    xTicks: ticks(first, last, width / (70 * scale)).filter(Number.isInteger),
    yTicks,
  };
}
