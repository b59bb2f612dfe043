import type { VNode } from "preact";
import { useState } from "preact/hooks";
import published from "../../../../../wasm/generated/papers.json";
import { useBatch } from "../../../engine/batch";
import { reproduce } from "../../../engine/pool";
import type { Comparison } from "../../../engine/types";
import { decimal, plain } from "../../../format/numbers";
import { DataTable } from "../../../ui/DataTable";
import { SelectField } from "../../../ui/fields";
import { inPhrases, translated, words } from "../words";
import { BatchControls } from "./BatchControls";
import type { Lesson } from "./lesson";
import { type Data, SaveData } from "./SaveData";
import { Verdict } from "./Verdict";

const ALL = "all";

function rowOf(cell: Comparison, reasons: string[]): string[] {
  const digits = cell.printed === "" ? 2 : (cell.printed.split(".")[1]?.length ?? 0);
  const error = (cell.error ?? 0) > 1e-7 ? ` ± ${plain(cell.error ?? 0, 1)}` : "";
  return [
    `${inPhrases(cell.row)}, ${inPhrases(cell.column)}`,
    cell.printed && decimal(Number(cell.printed), digits) + cell.unit,
    cell.ours === undefined ? "" : decimal(cell.ours, digits + 1) + cell.unit + error,
    translated(cell.verdict) + (cell.reason ? ` (${reasons.indexOf(cell.reason) + 1})` : ""),
  ];
}

function dataOf(cells: Comparison[]): Data {
  const columns = [
    "table",
    "row",
    "column",
    "unit",
    "printed",
    "ours",
    "error",
    "verdict",
    "reason",
  ] as const;
  return { columns: [...columns], rows: cells.map((cell) => columns.map((key) => cell[key])) };
}

function ComparedTable({ title, cells }: { title: string; cells: Comparison[] }): VNode {
  const reasons = [...new Set(cells.flatMap((cell) => cell.reason ?? []))];
  return (
    <>
      <h3>{title}</h3>
      <DataTable
        label={title}
        head={[
          words("Figure", "Cijfer"),
          words("Paper", "Artikel"),
          words("Ours", "Wij"),
          words("Verdict", "Oordeel"),
        ]}
        rows={cells.map((cell) => rowOf(cell, reasons))}
      />
      {reasons.map((reason, i) => (
        <p key={reason} class="hint">
          ({i + 1}) {translated(reason)}
        </p>
      ))}
    </>
  );
}

/** The paper's figures beside ours, computed on request. */
export function Reproduction({ lesson }: { lesson: Lesson }): VNode {
  const { paper } = lesson;
  const tables = published.papers.find(({ name }) => name === paper)?.tables ?? [];
  const [chosen, setChosen] = useState(ALL);
  const batch = useBatch<Comparison[]>();
  const cells = batch.results.value.flatMap((job) => job ?? []);

  function start(): void {
    const jobs = tables
      .filter(({ name }) => chosen === ALL || name === chosen)
      .flatMap(({ jobs }) => jobs);
    void batch.start(jobs.map((job) => (options) => reproduce(lesson, job, options)));
  }

  return (
    <section id="check" class="card reproduction" tabIndex={-1}>
      <h2>{words("Check the paper", "Controleer het artikel")}</h2>
      <Verdict paper={paper} />
      <p class="hint">
        {words(
          "Compute each published figure anew, at the paper's own settings.",
          "Bereken elk gepubliceerd cijfer opnieuw, bij de instellingen van het artikel.",
        )}{" "}
        {translated(published.rule)}
      </p>
      <SelectField
        label={words("Table", "Tabel")}
        value={chosen}
        options={[
          [ALL, words("All tables", "Alle tabellen")],
          ...tables.map(({ name, title }): [string, string] => [
            name,
            `${inPhrases(name)}: ${translated(title)}`,
          ]),
        ]}
        onChange={setChosen}
      />
      <BatchControls batch={batch}>
        <button type="button" class="primary" onClick={start}>
          {words("Compute and compare", "Bereken en vergelijk")}
        </button>
      </BatchControls>
      {cells.length > 0 && (
        <div class="chart-tools">
          <SaveData
            title={words("Comparison with the paper", "Vergelijking met het artikel")}
            data={() => dataOf(cells)}
            disabled={batch.running.value}
          />
        </div>
      )}
      {tables.map(({ name, title, allowance }) => {
        const own = cells.filter((cell) => cell.table === name);
        const heading = `${inPhrases(name)}: ${translated(title)}${allowance > 0 ? ` (${words("allowance", "marge")} ${plain(allowance)})` : ""}`;
        return own.length > 0 && <ComparedTable key={name} title={heading} cells={own} />;
      })}
    </section>
  );
}
