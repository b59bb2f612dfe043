export interface Palette {
  series: readonly [string, string, string, string, string];
  text: string;
  /** For lines over coloured areas. */
  ink: string;
  background: string;
}

/** For an image. Blues against oranges, which the common kinds of colour blindness keep apart. */
export const LIGHT: Palette = {
  series: ["#14707a", "#d98a1f", "#8793a1", "#8a3d78", "#27408b"],
  text: "#4b5a60",
  ink: "#111b1e",
  background: "#ffffff",
};

const themed = (index: 0 | 1 | 2 | 3 | 4): string =>
  `var(--series-${index}, ${LIGHT.series[index]})`;

/** The style sheet gives other colours for a dark screen, and not for paper. */
export const ON_PAGE: Palette = {
  series: [themed(0), themed(1), themed(2), themed(3), themed(4)],
  text: "var(--muted)",
  ink: "var(--text)",
  background: "var(--card)",
};

/** Lines differ in their dashes too, so that colour is never the only cue. */
export const DASHES = ["none", "7 4", "2 3", "10 3 2 3", "4 4"] as const;
