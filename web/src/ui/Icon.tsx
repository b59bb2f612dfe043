import type { VNode } from "preact";

const PATHS = {
  logo: "M3 6c10 0 7 11 18 11M3 20h18",
  bad: "M7 15a4 4 0 0 1-.5-8A5.5 5.5 0 0 1 17 6.5a4.3 4.3 0 0 1 0 8.5zM8 18l-1 3M12.5 18l-1 3M17 18l-1 3",
  expected:
    "M7 20a3.5 3.5 0 0 1-.4-7A5 5 0 0 1 16 12.5a3.8 3.8 0 0 1 0 7.5zM12 8.5a4 4 0 1 1 6.8 4M15.5 2.5v1M21 5l-.8.8M22.5 10h-.8M10 4.5l.8.8",
  good: "M12 8a4 4 0 1 0 0 8 4 4 0 0 0 0-8M12 2v2M12 20v2M2 12h2M20 12h2M5 5l1.4 1.4M17.6 17.6L19 19M5 19l1.4-1.4M17.6 6.4L19 5",
  moon: "M20 14.5A8.5 8.5 0 0 1 9.5 4 8.5 8.5 0 1 0 20 14.5z",
  close: "M6 6l12 12M18 6L6 18",
};

export function Icon({ name }: { name: keyof typeof PATHS }): VNode {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
