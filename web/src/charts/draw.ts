import * as Plot from "@observablehq/plot";
import { DASHES, type Palette } from "./palette";
import { type ChartSpec, keyOf, type Line } from "./spec";

const FONT_SIZE = 12;

function sources(spec: ChartSpec, palette: Palette): Plot.Markish[] {
  const steps = { x: spec.xs, curve: "step-after" } as const;
  const [low, high] = spec.lines.filter((line) => line.over === "edge");
  let below = spec.xs.map(() => 0);
  const marks = spec.lines.map((line, i) => {
    const { colour, dashes } = keyOf(spec, i, palette);
    if (dashes) {
      const strokeWidth = line.over === "level" ? 2.25 : 1.25;
      return Plot.line(spec.xs, {
        ...steps,
        y: line.values,
        stroke: colour,
        strokeWidth,
        strokeDasharray: dashes,
      });
    }
    const y1 = below;
    below = y1.map((base, at) => base + (line.values[at] ?? 0));
    return Plot.areaY(spec.xs, { ...steps, y1, y2: below, fill: colour, fillOpacity: 0.8 });
  });
  const band = {
    ...steps,
    y1: low?.values,
    y2: high?.values,
    fill: palette.ink,
    fillOpacity: 0.12,
  };
  return [...marks, low && high && Plot.areaY(spec.xs, band)];
}

function marksOf(spec: ChartSpec, palette: Palette): Plot.Markish[] {
  const x = spec.xs;
  const colour = (line: Line): string => palette.series[line.colour];
  // A single age has no line or area to draw.
  if (spec.kind === "dots" || x.length === 1) {
    const symbols = ["circle", "diamond", "square", "triangle", "cross"] as const;
    return spec.lines.map((line, i) =>
      Plot.dot(line.values, {
        x,
        y: Plot.identity,
        fill: colour(line),
        r: 4.5,
        symbol: symbols[i],
      }),
    );
  }
  if (spec.kind === "sources") return sources(spec, palette);
  if (spec.kind === "stack") {
    let below = x.map(() => 0);
    return spec.lines.flatMap((line) => {
      const y1 = below;
      const y2 = y1.map((base, i) => base + (line.values[i] ?? 0));
      below = y2;
      return [
        Plot.areaY(x, { x, y1, y2, fill: colour(line) }),
        Plot.line(x, { x, y: y1, stroke: palette.background, strokeWidth: 1 }),
      ];
    });
  }
  const [low, middle, high] = spec.lines;
  if (spec.kind === "fan" && low && middle && high) {
    const stroke = colour(middle);
    return [
      Plot.areaY(x, { x, y1: low.values, y2: high.values, fill: stroke, fillOpacity: 0.16 }),
      [low, high].map(({ values }) =>
        Plot.line(x, { x, y: values, stroke, strokeWidth: 1, strokeDasharray: DASHES[2] }),
      ),
      Plot.line(x, { x, y: middle.values, stroke, strokeWidth: 2.5 }),
    ];
  }
  return spec.lines.map((line, i) => {
    const bound = (sign: number): number[] =>
      line.values.map((value, at) => value + 2 * sign * (line.errors?.[at] ?? 0));
    return [
      line.errors &&
        Plot.areaY(x, { x, y1: bound(-1), y2: bound(1), fill: colour(line), fillOpacity: 0.13 }),
      Plot.line(x, {
        x,
        y: line.values,
        stroke: colour(line),
        strokeWidth: 2.25,
        strokeDasharray: DASHES[i],
      }),
    ];
  });
}

function overAxis(spec: ChartSpec, width: number, palette: Palette): Plot.PlotOptions {
  const tick = (value: number): string => (spec.formatTick ?? spec.format)(value);
  const values = spec.lines.flatMap((line) => line.values).filter(Number.isFinite);
  const widest = Math.max(tick(Math.min(...values)).length, tick(Math.max(...values)).length, 4);
  const topDown = ["lines", "dots"].includes(spec.kind) ? spec.lines : spec.lines.toReversed();
  const readout = (at: number, i: number): string =>
    [
      `${spec.xLabel} ${spec.formatX?.(at) ?? at}`,
      ...topDown
        .filter((line) => Number.isFinite(line.values[i]))
        .map((line) => `${line.label}: ${spec.format(line.values[i] ?? 0)}`),
    ].join("\n");
  const pointer = Plot.pointerX({ x: spec.xs, maxRadius: width });
  return {
    height: Math.min(300, Math.max(220, width * 0.5)),
    marginLeft: 14 + 7 * Math.min(widest, 11),
    marginBottom: 42,
    marginTop: 12,
    marginRight: 14,
    x: {
      label: spec.xLabel,
      labelAnchor: "center",
      labelArrow: false,
      ticks: width / 70,
      tickFormat: (at: number) => (Number.isInteger(at) ? String(at) : ""),
      inset: spec.kind === "dots" ? 16 : 0,
    },
    y: {
      label: null,
      grid: true,
      ticks: 5,
      tickSize: 0,
      tickFormat: tick,
      zero: spec.fromZero,
      ...(spec.kind === "stack" ? { domain: [0, 1] } : { nice: true }),
    },
    marks: [
      marksOf(spec, palette),
      Plot.ruleX(spec.xs, { ...pointer, strokeOpacity: 0.6 }),
      Plot.tip(spec.xs, {
        ...pointer,
        title: readout,
        frameAnchor: "top",
        fontSize: 13,
        lineHeight: 1.3,
      }),
    ],
  };
}

export function draw(spec: ChartSpec, width: number, palette: Palette): SVGSVGElement {
  const svg = Plot.plot({
    width,
    className: "plot",
    ...overAxis(spec, width, palette),
  }) as SVGSVGElement;
  // The content security policy forbids Plot's inline style sheet. charts.css has its rules.
  svg.querySelector("style")?.remove();
  svg.setAttribute("font-size", String(FONT_SIZE));
  svg.setAttribute("aria-hidden", "true");
  return svg;
}
