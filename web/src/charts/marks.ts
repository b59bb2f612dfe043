import {
  area,
  curveLinear,
  curveStepAfter,
  line as lineThrough,
  symbol,
  symbolCircle,
  symbolCross,
  symbolDiamond,
  symbolSquare,
  symbolTriangle,
} from "d3-shape";
import { bound, type Frame, layersOf } from "./frame";
import { DASHES, type Palette } from "./palette";
import { type ChartSpec, keyOf, type Line } from "./spec";

/** The attributes of one SVG path. */
export type Mark = Record<string, string | number | undefined>;

const SYMBOLS = [symbolCircle, symbolDiamond, symbolSquare, symbolTriangle, symbolCross];
export const AREA_OPACITY = 0.62;
export const BEHIND = { width: 4, opacity: 0.18 };

interface Pen {
  stroke(values: number[], colour: string, width: number, dashes?: string): Mark;
  fill(from: number[], to: number[], colour: string, opacity?: number): Mark;
}

function penFor(spec: ChartSpec, xs: number[], frame: Frame): Pen {
  const curve = spec.kind === "sources" || spec.isStepped ? curveStepAfter : curveLinear;
  const x = (_: number, at: number): number => frame.x(xs[at] ?? 0);
  const isInside = (value: number, at: number): boolean =>
    Number.isFinite(value) && x(value, at) >= frame.left - 0.5 && x(value, at) <= frame.right + 0.5;
  return {
    stroke: (values, stroke, width, dashes) => ({
      d: lineThrough(x, frame.y).curve(curve).defined(isInside).digits(1)(values) ?? "",
      fill: "none",
      stroke,
      "stroke-width": width,
      "stroke-dasharray": dashes,
    }),
    fill: (from, to, fill, opacity) => ({
      d:
        area(x, (_, at) => frame.y(from[at] ?? 0), frame.y)
          .curve(curve)
          .defined(isInside)
          .digits(1)(to) ?? "",
      fill,
      "fill-opacity": opacity,
    }),
  };
}

function dots(spec: ChartSpec, frame: Frame, palette: Palette): Mark[] {
  return spec.lines.flatMap((line, i) =>
    spec.xs.flatMap((x, at) => {
      const value = line.values[at] ?? Number.NaN;
      if (!Number.isFinite(value)) return [];
      return {
        d: symbol(SYMBOLS[i], 64)() ?? "",
        transform: `translate(${frame.x(x)},${frame.y(value)})`,
        fill: palette.series[line.colour],
      };
    }),
  );
}

function sources(spec: ChartSpec, pen: Pen, palette: Palette): Mark[] {
  return [
    ...layersOf(spec.lines).map(({ line, from, to }) =>
      pen.fill(from, to, palette.series[line.colour], AREA_OPACITY),
    ),
    ...spec.lines.flatMap((line, i): Mark[] => {
      const { colour, dashes } = keyOf(spec, i, palette);
      return dashes
        ? [pen.stroke(line.values, colour, line.over === "level" ? 2.25 : 1.25, dashes)]
        : [];
    }),
  ];
}

function ownMarks(spec: ChartSpec, frame: Frame, palette: Palette): Mark[] {
  const pen = penFor(spec, spec.xs, frame);
  const colour = (line: Line): string => palette.series[line.colour];
  // A single age has no line or area to draw.
  if (spec.kind === "dots" || spec.xs.length === 1) return dots(spec, frame, palette);
  if (spec.kind === "sources") return sources(spec, pen, palette);
  if (spec.kind === "stack") {
    return layersOf(spec.lines).flatMap(({ line, from, to }) => [
      pen.fill(from, to, colour(line)),
      pen.stroke(from, palette.background, 1),
    ]);
  }
  const [low, middle, high] = spec.lines;
  if (spec.kind === "fan" && low && middle && high) {
    return [
      pen.fill(low.values, high.values, colour(middle), 0.16),
      ...[low, high].map(({ values }) => pen.stroke(values, colour(middle), 1, DASHES[2])),
      pen.stroke(middle.values, colour(middle), 2.5),
    ];
  }
  const [first] = spec.lines;
  const band =
    spec.band && first ? [pen.fill(spec.band.low, spec.band.high, colour(first), 0.14)] : [];
  const lines = spec.lines.flatMap((line, i) => [
    ...(line.errors ? [pen.fill(bound(line, -1), bound(line, 1), colour(line), 0.13)] : []),
    pen.stroke(line.values, colour(line), 2.25, DASHES[i]),
  ]);
  return [...band, ...lines];
}

export function marksOf(spec: ChartSpec, frame: Frame, palette: Palette): Mark[] {
  const points = (spec.points ?? []).map(({ x, y, colour }) => ({
    d: symbol(symbolDiamond, 90)() ?? "",
    transform: `translate(${frame.x(x)},${frame.y(y)})`,
    fill: palette.series[colour],
    stroke: palette.background,
  }));
  const own = [...ownMarks(spec, frame, palette), ...points];
  if (!spec.behind) return own;
  const pen = penFor(spec, spec.behind.xs, frame);
  const faint = (values: number[]): Mark => ({
    ...pen.stroke(values, palette.ink, BEHIND.width),
    "stroke-opacity": BEHIND.opacity,
    class: "behind",
  });
  if (spec.kind !== "stack")
    return [...spec.behind.lines.map(({ values }) => faint(values)), ...own];
  // Areas would hide what is behind them, so its borders go on top.
  return [
    ...own,
    ...layersOf(spec.behind.lines)
      .slice(1)
      .map(({ from }) => faint(from)),
  ];
}
