import katex from "katex";
import type { Plugin } from "vite";

/** Typesets each tex`...` of a lesson as MathML, which browsers draw without a library. */
export function equations(): Plugin {
  const typeset = (_: string, source: string): string =>
    JSON.stringify(
      katex
        .renderToString(source, { output: "mathml", displayMode: true })
        .replace(/<annotation.*<\/annotation>|<\/?span[^>]*>/g, ""),
    );
  return {
    name: "equations",
    enforce: "pre",
    transform: (code, id) =>
      id.endsWith("/lesson.ts") ? code.replace(/\btex`([^`]*)`/g, typeset) : undefined,
  };
}
