import type { VNode } from "preact";
import type { Frame } from "./frame";
import type { ChartSpec, Handles } from "./spec";

const STEPS_BY_KEY: Record<string, number> = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
  PageUp: 4,
  PageDown: -4,
};

/** In pixels. A handle that lies closer before the next could not be hit, and is left out. */
const LEAST_ROOM = 24;

interface Props {
  handles: Handles;
  frame: Frame;
  format: ChartSpec["format"];
}

export function DragHandles({ handles: { points, step, move }, frame, format }: Props): VNode {
  const [low, high] = frame.range;
  const moveTo = (index: number, y: number): void => {
    const stepped = Number((Math.round(y / step) * step).toPrecision(6));
    const next = Math.min(Math.max(stepped, low), high);
    if (next !== points[index]?.y) move(index, next);
  };
  const follow = (
    index: number,
    handle: HTMLElement,
    { pointerId, clientY }: PointerEvent,
  ): void => {
    if (!handle.hasPointerCapture(pointerId)) return;
    const down = clientY - (handle.offsetParent?.getBoundingClientRect().top ?? 0);
    moveTo(index, low + ((high - low) * (frame.bottom - down)) / (frame.bottom - frame.top));
  };
  const hasRoom = (index: number): boolean =>
    frame.x(points[index + 1]?.x ?? Infinity) - frame.x(points[index]?.x ?? 0) >= LEAST_ROOM;
  return (
    <>
      {points.map(
        ({ x, y, label }, index) =>
          hasRoom(index) && (
            <div
              key={index}
              class="handle no-print"
              role="slider"
              tabIndex={0}
              aria-label={label}
              aria-orientation="vertical"
              aria-valuemin={low}
              aria-valuemax={high}
              aria-valuenow={y}
              aria-valuetext={format(y)}
              style={{ left: `${frame.x(x)}px`, top: `${frame.y(y)}px` }}
              onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
              onPointerMove={(event) => follow(index, event.currentTarget, event)}
              onKeyDown={(event) => {
                const steps = STEPS_BY_KEY[event.key];
                if (steps === undefined) return;
                event.preventDefault();
                moveTo(index, y + steps * step);
              }}
            />
          ),
      )}
    </>
  );
}
