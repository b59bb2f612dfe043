import { Fragment, type VNode } from "preact";
import { useState } from "preact/hooks";
import { ON_PAGE } from "./palette";

export interface HeatCell {
  /** Undefined while it is being computed. */
  value?: number;
  /** Says in full what the cell is and holds. */
  description: string;
  outlined?: boolean;
  selected?: boolean;
}

interface Props {
  title: string;
  axes: string;
  columns: string[];
  rows: string[];
  /** By row, then column. */
  cells: HeatCell[][];
  /** The size at which the colour is strongest. */
  scale: number;
  /** A few characters, written in the cell so that colour is not the only cue. */
  format(value: number): string;
  onPick(row: number, column: number): void;
}

const MOVES: Record<string, [number, number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** Gains in blue and losses in orange. It takes one tab stop, and the arrow keys move within it. */
export function HeatMap(props: Props): VNode {
  const { cells, columns } = props;
  const [focus, setFocus] = useState([0, 0]);
  const [gain, loss] = ON_PAGE.series;

  function styleOf(row: number, column: number): { background: string; borderWidth: string } {
    const { value = 0, outlined } = cells[row]?.[column] ?? {};
    const strength = Math.round(45 * Math.sqrt(Math.min(Math.abs(value) / props.scale || 0, 1)));
    const edge = (down: number, right: number): string =>
      outlined && !cells[row + down]?.[column + right]?.outlined ? "2px" : "0";
    return {
      background: `color-mix(in srgb, ${value > 0 ? gain : loss} ${strength}%, var(--card))`,
      borderWidth: `${edge(-1, 0)} ${edge(0, 1)} ${edge(1, 0)} ${edge(0, -1)}`,
    };
  }

  function move(event: KeyboardEvent, row: number, column: number): void {
    const [down, right] = MOVES[event.key] ?? [0, 0];
    if ((down === 0 && right === 0) || !cells[row + down]?.[column + right]) return;
    event.preventDefault();
    const grid =
      event.currentTarget instanceof HTMLElement ? event.currentTarget.parentElement : null;
    const buttons = grid?.querySelectorAll("button");
    buttons?.[(row + down) * columns.length + column + right]?.focus();
  }

  return (
    <fieldset class="heat-map">
      <legend>{props.title}</legend>
      <div
        class="heat-grid"
        style={{ gridTemplateColumns: `auto repeat(${columns.length}, minmax(0, 1fr))` }}
      >
        {props.rows.map((label, row) => (
          <Fragment key={label}>
            <span class="heat-row-label">{label}</span>
            {cells[row]?.map((cell, column) => (
              <button
                key={column}
                type="button"
                class={`heat-cell ${cell.value === undefined ? "pending" : ""}`}
                style={styleOf(row, column)}
                title={cell.description}
                aria-label={cell.description}
                aria-current={cell.selected}
                tabIndex={row === focus[0] && column === focus[1] ? 0 : -1}
                onFocus={() => setFocus([row, column])}
                onKeyDown={(event) => move(event, row, column)}
                onClick={() => props.onPick(row, column)}
              >
                {cell.value === undefined ? "·" : props.format(cell.value)}
              </button>
            ))}
          </Fragment>
        ))}
        <span />
        {columns.map((label) => (
          <span key={label}>{label}</span>
        ))}
      </div>
      <p class="hint">{props.axes}</p>
    </fieldset>
  );
}
