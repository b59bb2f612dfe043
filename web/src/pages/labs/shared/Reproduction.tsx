import type { VNode } from "preact";
import { useState } from "preact/hooks";
import published from "../../../../../wasm/generated/papers.json";
import { useBatch } from "../../../engine/batch";
import { reproduce } from "../../../engine/pool";
import type { Comparison } from "../../../engine/types";
import { decimal, plain } from "../../../format/numbers";
import { DataTable } from "../../../ui/DataTable";
import { SelectField } from "../../../ui/fields";
import { BatchControls } from "./BatchControls";

const ALL = "all";

function rowOf(cell: Comparison, reasons: string[]): string[] {
  const digits = cell.printed.split(".")[1]?.length ?? 0;
  const error = (cell.error ?? 0) > 1e-7 ? ` ± ${plain(cell.error ?? 0, 1)}` : "";
  return [
    `${cell.row}, ${cell.column}`,
    decimal(Number(cell.printed), digits) + cell.unit,
    cell.ours === undefined ? "" : decimal(cell.ours, digits + 1) + cell.unit + error,
    cell.verdict + (cell.reason ? ` (${reasons.indexOf(cell.reason) + 1})` : ""),
  ];
}

function ComparedTable({ title, cells }: { title: string; cells: Comparison[] }): VNode {
  const reasons = [...new Set(cells.flatMap((cell) => cell.reason ?? []))];
  return (
    <>
      <h3>{title}</h3>
      <DataTable
        label={title}
        head={["Figure", "Paper", "Ours", "Verdict"]}
        rows={cells.map((cell) => rowOf(cell, reasons))}
      />
      {reasons.map((reason, i) => (
        <p key={reason} class="hint">
          ({i + 1}) {reason}
        </p>
      ))}
    </>
  );
}

/** The paper's figures beside ours, computed on request. */
export function Reproduction({ paper }: { paper: string }): VNode {
  const tables = published.papers.find(({ name }) => name === paper)?.tables ?? [];
  const [chosen, setChosen] = useState(ALL);
  const batch = useBatch<Comparison[]>();
  const cells = batch.results.value.flatMap((job) => job ?? []);

  function start(): void {
    const jobs = tables
      .filter(({ name }) => chosen === ALL || name === chosen)
      .flatMap(({ jobs }) => jobs);
    void batch.start(jobs.map((job) => (options) => reproduce(paper, job, options)));
  }

  return (
    <section class="card reproduction">
      <h2>Check the paper</h2>
      <p>Each published figure beside ours, at the paper's own settings. {published.rule}</p>
      <SelectField
        label="Table"
        value={chosen}
        options={[
          [ALL, "All tables"],
          ...tables.map(({ name, title }): [string, string] => [name, `${name}: ${title}`]),
        ]}
        onChange={setChosen}
      />
      <BatchControls batch={batch}>
        <button type="button" class="primary" onClick={start}>
          Compute and compare
        </button>
      </BatchControls>
      {tables.map(({ name, title, allowance }) => {
        const own = cells.filter((cell) => cell.table === name);
        const heading = `${name}: ${title}${allowance > 0 ? ` (allowance ${plain(allowance)})` : ""}`;
        return own.length > 0 && <ComparedTable key={name} title={heading} cells={own} />;
      })}
    </section>
  );
}
