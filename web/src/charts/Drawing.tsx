import { leastIndex } from "d3-array";
import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { DragHandles } from "./DragHandles";
import { type Frame, frameOf } from "./frame";
import { Plot } from "./Plot";
import { ON_PAGE } from "./palette";
import type { ChartSpec } from "./spec";

/** A chart out of view follows once the input has rested this long, so that it prints right. */
const REST_MS = 400;

/** The values at the place that is pointed at. */
function Readout({ spec, frame, at }: { spec: ChartSpec; frame: Frame; at: number }): VNode {
  const x = spec.xs[at] ?? 0;
  const left = frame.x(x);
  const topDown = ["lines", "dots"].includes(spec.kind) ? spec.lines : spec.lines.toReversed();
  const side =
    left < frame.width / 2 ? { left: `${left + 8}px` } : { right: `${frame.width - left + 8}px` };
  return (
    <>
      <div
        class="pointer"
        style={{
          left: `${left}px`,
          top: `${frame.top}px`,
          height: `${frame.bottom - frame.top}px`,
        }}
      />
      <div class="readout" style={side}>
        <div>{`${spec.xLabel} ${spec.formatX?.(x) ?? x}`}</div>
        {topDown
          .filter((line) => Number.isFinite(line.values[at]))
          .map((line) => (
            <div key={line.label}>{`${line.label}: ${spec.format(line.values[at] ?? 0)}`}</div>
          ))}
      </div>
    </>
  );
}

/** With `fills`, it takes the height that its box has from the style sheet. */
export function Drawing({ spec, fills }: { spec: ChartSpec; fills?: boolean }): VNode {
  const box = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const [height, setHeight] = useState(0);
  const [isInView, setInView] = useState(true);
  const [, redraw] = useState(spec);
  const [pointer, setPointer] = useState<number | undefined>(undefined);

  useLayoutEffect(() => {
    const element = box.current;
    if (!element) return;
    const sizes = new ResizeObserver(() => {
      setWidth(element.clientWidth);
      setHeight(element.clientHeight);
    });
    const views = new IntersectionObserver((entries) =>
      setInView(entries.at(-1)?.isIntersecting ?? true),
    );
    sizes.observe(element);
    views.observe(element);
    return () => {
      sizes.disconnect();
      views.disconnect();
    };
  }, []);

  const drawn = useRef(spec);
  if (isInView) drawn.current = spec;
  useEffect(() => {
    if (drawn.current === spec) return;
    const timer = setTimeout(() => {
      drawn.current = spec;
      redraw(spec);
    }, REST_MS);
    return () => clearTimeout(timer);
  }, [spec]);

  const shown = drawn.current;
  const ownHeight = fills ? height : undefined;
  const [frame, plot] = useMemo(() => {
    const own = frameOf(shown, width, ownHeight);
    return [
      own,
      width > 0 && <Plot key="plot" spec={shown} frame={own} palette={ON_PAGE} />,
    ] as const;
  }, [shown, width, ownHeight]);

  function point(event: PointerEvent): void {
    const across = event.clientX - (box.current?.getBoundingClientRect().left ?? 0);
    setPointer(leastIndex(shown.xs, (x) => Math.abs(frame.x(x) - across)));
  }

  return (
    <>
      <div
        ref={box}
        role="img"
        aria-label={`${spec.title}. ${spec.caption}`}
        onPointerDown={point}
        onPointerMove={point}
        onPointerLeave={(event) => event.pointerType === "mouse" && setPointer(undefined)}
        onPointerCancel={() => setPointer(undefined)}
      >
        {plot}
        {pointer !== undefined && pointer < shown.xs.length && (
          <Readout spec={shown} frame={frame} at={pointer} />
        )}
      </div>
      {spec.handles && width > 0 && (
        <DragHandles handles={spec.handles} frame={frame} format={spec.format} />
      )}
    </>
  );
}
