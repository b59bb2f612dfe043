import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { theme } from "../app/settings";
import { draw } from "./draw";
import { PALETTES } from "./palette";
import type { ChartSpec } from "./spec";

/** The plot itself. One that is off screen is drawn a moment later, to keep a slider smooth. */
export function Drawing({ spec }: { spec: ChartSpec }): VNode {
  const box = useRef<HTMLDivElement>(null);
  const onScreen = useRef(true);
  const [width, setWidth] = useState(0);
  const palette = PALETTES[theme.value];

  useLayoutEffect(() => {
    const element = box.current;
    if (!element) return;
    const sizes = new ResizeObserver(() => setWidth(element.clientWidth));
    const views = new IntersectionObserver((entries) => {
      onScreen.current = entries.at(-1)?.isIntersecting ?? true;
    });
    sizes.observe(element);
    views.observe(element);
    return () => {
      sizes.disconnect();
      views.disconnect();
    };
  }, []);

  useLayoutEffect(() => {
    const paint = (): void => box.current?.replaceChildren(draw(spec, width, palette));
    if (width === 0) return;
    if (onScreen.current) return paint();
    const timer = setTimeout(paint, 150);
    return () => clearTimeout(timer);
  }, [spec, width, palette]);

  return <div ref={box} role="img" aria-label={`${spec.title}. ${spec.caption}`} />;
}
