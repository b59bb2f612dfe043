import type { VNode } from "preact";
import type { Frame } from "./frame";
import { labelsOf } from "./labels";
import { marksOf } from "./marks";
import type { Palette } from "./palette";
import type { ChartSpec } from "./spec";

interface Props {
  spec: ChartSpec;
  frame: Frame;
  palette: Palette;
}

/** Axes and marks. A new spec changes the attributes of the elements that are there. */
export function Plot({ spec, frame, palette }: Props): VNode {
  const { width, height, scale, left, right, bottom, x, y } = frame;
  const grid = frame.yTicks.map(([at]) => `M${left} ${Math.round(y(at)) + 0.5}H${right}`);
  return (
    <svg
      class="plot"
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      fill="currentColor"
      font-family="system-ui, sans-serif"
      font-size={12 * scale}
      stroke-linejoin="round"
      aria-hidden="true"
    >
      <path d={grid.join("")} stroke="currentColor" stroke-opacity="0.15" />
      {spec.yLabel && <text y={12 * scale}>{spec.yLabel}</text>}
      <g text-anchor="end">
        {frame.yTicks.map(([at, text], i) => (
          <text key={i} x={left - 5} y={Math.round(y(at)) + 4}>
            {text}
          </text>
        ))}
      </g>
      <path d={frame.xTicks.map((at) => `M${x(at)} ${bottom}v6`).join("")} stroke="currentColor" />
      <g text-anchor="middle">
        {frame.xTicks.map((at, i) => (
          <text key={i} x={x(at)} y={bottom + 19 * scale}>
            {spec.formatXTick?.(at) ?? at}
          </text>
        ))}
        <text x={(left + right) / 2} y={height - 4}>
          {spec.xLabel}
        </text>
      </g>
      <g>
        {marksOf(spec, frame, palette).map((mark, i) => (
          <path key={i} {...mark} />
        ))}
      </g>
      <g
        class="line-labels"
        fill={palette.ink}
        stroke={palette.background}
        stroke-width="3"
        paint-order="stroke"
        font-weight="600"
      >
        {labelsOf(spec, frame).map(({ text, anchor, ...at }, i) => (
          <text key={i} {...at} text-anchor={anchor}>
            {text}
          </text>
        ))}
      </g>
    </svg>
  );
}
