import type { VNode } from "preact";
import { Drawing } from "../../../charts/Drawing";
import type { Colour } from "../../../charts/spec";
import type { PastedGlidePath } from "../../../engine/types";
import { percent } from "../../../format/numbers";
import { t } from "../../../i18n";
import { DataTable } from "../../../ui/DataTable";

interface Shares {
  label: string;
  byAge: Map<number, number>;
}

function sharesIn(pasted: PastedGlidePath): Shares[] {
  const { charts, plan } = t();
  const of = <Row extends { age: number }>(
    label: string,
    rows: Row[],
    share: (row: Row) => number,
  ): Shares => ({
    label,
    byAge: new Map(rows.map((row) => [row.age, share(row)])),
  });
  if ("rows" in pasted)
    return [
      of(charts.stocks, pasted.rows, (row) => row.stocks),
      of(charts.bonds, pasted.rows, (row) => row.bonds ?? 1 - row.stocks),
    ];
  if ("profiles" in pasted)
    return pasted.profiles.map(({ name, rows }) => of(name, rows, (row) => row.stocks));
  if (!("solidarity" in pasted)) return [];
  return [
    of(plan.paste.assets.excess, pasted.solidarity.excess_share, (row) => row.value),
    of(plan.paste.assets.protection, pasted.solidarity.protection, (row) => row.value),
  ];
}

/** What was read, as a chart beside its cells. */
export function PastedTable({ pasted }: { pasted: PastedGlidePath }): VNode | null {
  const { charts, plan } = t();
  const shares = sharesIn(pasted);
  if (shares.length === 0) return null;
  const ages = [...new Set(shares.flatMap(({ byAge }) => [...byAge.keys()]))].toSorted(
    (a, b) => a - b,
  );
  const colours: Colour[] = [0, 1, 4, 3, 2];
  const cell = (share: number | undefined): string =>
    share === undefined ? "" : percent(share, 1);
  const lines = shares.map(({ label, byAge }, i) => ({
    label,
    colour: colours[i % colours.length] ?? 0,
    values: ages.map((age) => byAge.get(age) ?? NaN),
  }));
  return (
    <div class="pasted">
      <div class="drawing">
        <Drawing
          spec={{
            kind: "lines",
            title: plan.paste.understood,
            caption: "",
            xLabel: charts.age,
            xs: ages,
            lines,
            format: (share) => percent(share),
            fromZero: true,
          }}
        />
      </div>
      <DataTable
        compact
        label={plan.paste.understood}
        head={[charts.age, ...shares.map(({ label }) => label)]}
        rows={ages.map((age) => [age, ...shares.map(({ byAge }) => cell(byAge.get(age)))])}
      />
    </div>
  );
}
