import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import subsetFont from "subset-font";
import type { Plugin } from "vite";

const PACKAGES = new URL("../../node_modules/", import.meta.url);
const FOLDER = new URL("../../build/typefaces/", import.meta.url);

function letters(...ranges: [first: number, last: number][]): string {
  return ranges
    .flatMap(([first, last]) =>
      Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i)),
    )
    .join("");
}

const ASCII = letters([0x20, 0x7e]);

/** Any other letter comes from the device's own fonts. */
export const TYPEFACES = [
  {
    name: "text",
    from: "@fontsource-variable/source-sans-3",
    file: "source-sans-3-latin-wght-normal.woff2",
    letters: `${ASCII}\u00a0€£¥éëèêïöóüá‘’“”–−…·×±`,
    axes: { wght: { min: 400, max: 700 } },
  },
  {
    name: "maths",
    from: "@fontsource/stix-two-math",
    file: "stix-two-math-latin-400-normal.woff2",
    // Greek, operators, and the italic letters that a browser takes for variables.
    letters: `${ASCII}ℎ′·×¯ˉ^~→∑∏∫√∞−∗≈≤≥∈∂⋅⊤∣${letters([0x391, 0x3c9], [0x1d434, 0x1d467], [0x1d6fc, 0x1d71b])}`,
  },
];

/** Cuts the typefaces to the letters in use, for the style sheets to find. */
export function typefaces(): Plugin {
  return {
    name: "typefaces",
    async buildStart() {
      mkdirSync(FOLDER, { recursive: true });
      for (const { name, from, file, letters: kept, axes } of TYPEFACES) {
        const whole = readFileSync(new URL(`${from}/files/${file}`, PACKAGES));
        const cut = await subsetFont(whole, kept, { targetFormat: "woff2", variationAxes: axes });
        writeFileSync(new URL(`${name}.woff2`, FOLDER), cut);
      }
    },
  };
}
