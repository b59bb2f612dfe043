import type { Frame } from "./frame";
import type { ChartSpec, Line } from "./spec";

export interface Label {
  text: string;
  x: number;
  y: number;
  anchor: "start" | "end";
}

const LINE_HEIGHT = 14;
const LETTER_WIDTH = 6.5;
const LETTER_HEIGHT = 10;
const HANDLE_RADIUS = 8;
/** More or longer names would cover the lines, and go in a legend. */
const MOST = { lines: 4, letters: 26 };

/** The lines that are named where they end. */
export function namedAtEnd(spec: ChartSpec): Line[] {
  const isLines = spec.kind === "lines" || spec.kind === "fan";
  const lines = spec.lines.filter(({ over }) => isLines || over);
  const fit =
    lines.length <= MOST.lines && lines.every(({ label }) => label.length <= MOST.letters);
  return fit && spec.xs.length > 1 ? lines : [];
}

function extentOf({ text, x, anchor }: Label, scale: number): [left: number, right: number] {
  const width = scale * LETTER_WIDTH * text.length;
  return anchor === "end" ? [x - width, x] : [x, x + width];
}

/** How far a line climbs into its name, which follows it up by a line of text at most. */
function riseUnder(name: Label, xs: number[], values: number[], at: number, frame: Frame): number {
  const [left, right] = extentOf(name, frame.scale);
  const heights = xs
    .map((x, i) => (frame.x(x) < left || frame.x(x) > right ? Number.NaN : values[i]))
    .map((value) => frame.y(value ?? Number.NaN))
    .filter(Number.isFinite);
  const rise = frame.y(values[at] ?? 0) - Math.min(...heights);
  return Math.min(Math.max(rise, 0), frame.scale * LINE_HEIGHT);
}

/** The last place, unless the lines meet there: then the last where they lie well apart. */
function placeForNames(lines: Line[], frame: Frame): number {
  const room = (lines[0]?.values ?? []).map((_, at) => {
    const heights = lines
      .map(({ values }) => frame.y(values[at] ?? Number.NaN))
      .filter(Number.isFinite)
      .toSorted((a, b) => a - b);
    return Math.min(...heights.slice(1).map((height, i) => height - (heights[i] ?? 0)));
  });
  const enough = Math.min(1.5 * LINE_HEIGHT * frame.scale, 0.8 * Math.max(...room));
  return room.findLastIndex((gap) => gap >= enough);
}

/** Each name stands just above what it names, or as near to there as the others let it. */
export function labelsOf(spec: ChartSpec, frame: Frame): Label[] {
  const above = (text: string, x: number, y: number): Label => ({
    text,
    x: frame.x(x),
    y: frame.y(y) - (spec.handles ? 13 : 8),
    anchor: frame.x(x) - frame.scale * LETTER_WIDTH * text.length > frame.left ? "end" : "start",
  });
  const named = namedAtEnd(spec);
  const place = spec.kind === "sources" ? spec.xs.length : placeForNames(named, frame);
  const ends = named.flatMap(({ label, values }) => {
    const last = values.findLastIndex((value, at) => at <= place && Number.isFinite(value));
    if (last < 0) return [];
    const name = above(label, spec.xs[last] ?? 0, values[last] ?? 0);
    const hasRoom = named.every((other) => {
      const gap = frame.y(values[last] ?? 0) - frame.y(other.values[last] ?? Number.NaN);
      return !(gap > 0 && gap < 3 * LINE_HEIGHT * frame.scale);
    });
    // A name that rose to the line above would be taken for that line's.
    if (!hasRoom) return name;
    return { ...name, y: name.y - riseUnder(name, spec.xs, values, last, frame) };
  });
  const points = new Map(spec.points?.map((point) => [point.label, point]));
  const wanted = [...ends, ...[...points.values()].map(({ label, x, y }) => above(label, x, y))];
  const placed: Label[] = [];
  for (const label of wanted.toSorted((a, b) => a.y - b.y)) {
    const [left, right] = extentOf(label, frame.scale);
    const handles = (spec.handles?.points ?? [])
      .filter(({ x }) => frame.x(x) > left - HANDLE_RADIUS && frame.x(x) < right + HANDLE_RADIUS)
      .map(({ y }) => frame.y(y));
    const isFree = (y: number): boolean =>
      y > frame.top - 4 &&
      y < frame.bottom &&
      handles.every(
        (at) => at - HANDLE_RADIUS > y || at + HANDLE_RADIUS < y - frame.scale * LETTER_HEIGHT,
      ) &&
      placed.every((other) => {
        const [from, to] = extentOf(other, frame.scale);
        return to < left || from > right || Math.abs(other.y - y) >= frame.scale * LINE_HEIGHT;
      });
    const shifts = [0, 4, 8, 26, 34, -14, 40, -28, 54, -42];
    placed.push({
      ...label,
      y: shifts.map((shift) => label.y + frame.scale * shift).find(isFree) ?? label.y,
    });
  }
  return placed;
}
