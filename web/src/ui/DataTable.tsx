import type { ComponentChildren, VNode } from "preact";

interface Props {
  label: string;
  head: ComponentChildren[];
  /** Each row's first cell is its heading. */
  rows: ComponentChildren[][];
  /** Scroll instead of growing. */
  compact?: boolean;
}

export function DataTable({ label, head, rows, compact }: Props): VNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
    <section class={`table-box ${compact ? "compact" : ""}`} aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {head.map((cell, i) =>
              cell === "" ? (
                <td key={i} />
              ) : (
                <th key={i} scope="col">
                  {cell}
                </th>
              ),
            )}
          </tr>
        </thead>
        <tbody>
          {rows.map(([heading, ...cells], r) => (
            <tr key={r}>
              <th scope="row">{heading}</th>
              {cells.map((cell, i) => (
                <td key={i}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
