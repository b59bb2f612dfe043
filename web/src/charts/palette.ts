export interface Palette {
  series: readonly [string, string, string, string, string];
  text: string;
  /** For lines over coloured areas. */
  ink: string;
  background: string;
}

/** Blues against oranges, which the common kinds of colour blindness keep apart. */
export const PALETTES: Record<"light" | "dark", Palette> = {
  light: {
    series: ["#14707a", "#d98a1f", "#8793a1", "#8a3d78", "#27408b"],
    text: "#4b5a60",
    ink: "#111b1e",
    background: "#ffffff",
  },
  dark: {
    series: ["#3fa9b3", "#f2b45a", "#6f7d8c", "#d98cc6", "#9db4ff"],
    text: "#a9b8bd",
    ink: "#ffffff",
    background: "#172226",
  },
};

/** Lines differ in their dashes too, so that colour is never the only cue. */
export const DASHES = ["none", "7 4", "2 3", "10 3 2 3", "4 4"] as const;
