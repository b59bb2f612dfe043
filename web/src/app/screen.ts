import { signal } from "@preact/signals";

const twoColumns = matchMedia("screen and (min-width: 900px)");

/** Whether forms stand beside their results, as the style sheets have it. */
export const isWide = signal(twoColumns.matches);
twoColumns.addEventListener("change", () => {
  if (!matchMedia("print").matches) isWide.value = twoColumns.matches;
});
