import type { VNode } from "preact";
import { decimal, plain } from "../../../format/numbers";
import { DataTable } from "../../../ui/DataTable";
import { Fold } from "../../../ui/fields";
import verdicts from "../verdicts.json";
import { plainName, translated, words } from "../words";
import type { Lesson } from "./lesson";

type Paper = (typeof verdicts.papers)[number];
type Counts = Paper["counts"];

const MARKS: Record<string, string> = { confirmed: "✓", "not confirmed": "✗" };

function paperNamed(name: string): Paper | undefined {
  return verdicts.papers.find((paper) => paper.name === name);
}

function counted({ agrees, differs, "cannot be checked": unchecked }: Counts): string {
  return words(
    `${agrees} agree, ${differs} differ and ${unchecked} cannot be checked.`,
    `${agrees} kloppen, ${differs} wijken af en ${unchecked} zijn niet te controleren.`,
  );
}

/** What `scripts/write-validation` last found. */
export function Claims({ lesson }: { lesson: Lesson }): VNode | null {
  const found = paperNamed(lesson.paper);
  if (!found) return null;
  const reading = found.readings.find(({ preset }) => preset === lesson.reading);
  return (
    <section class="card claims">
      <h2>{words("Does the paper hold?", "Houdt het artikel stand?")}</h2>
      <ul>
        {found.claims.map(({ claim, verdict }) => (
          <li key={claim}>
            <span aria-hidden="true">{MARKS[verdict] ?? "≈"}</span>
            <span>
              {translated(claim)} <strong>{translated(verdict)}</strong>
            </span>
          </li>
        ))}
      </ul>
      <p class="hint">
        {reading &&
          `${words("All this is for one reading of it:", "Dit alles geldt voor één lezing ervan:")} ${plainName(reading.preset)}. `}
        {words("Of its printed figures,", "Van de gedrukte cijfers:")}{" "}
        {counted((reading ?? found).counts)}
      </p>
    </section>
  );
}

/** The counts under each reading, and the figures behind each claim. */
export function Verdict({ paper }: { paper: string }): VNode | null {
  const found = paperNamed(paper);
  if (!found) return null;
  const printed = (text: string): string => decimal(Number(text), text.split(".")[1]?.length ?? 0);
  return (
    <>
      <p>
        <strong>
          {words("As we first read it:", "Zoals wij het eerst lezen:")} {counted(found.counts)}
        </strong>{" "}
        {translated(found.main_reason)}
      </p>
      {found.readings.map(({ preset, reason, counts }) => (
        <p key={preset}>
          <strong>{plainName(preset)}.</strong> {translated(reason)}{" "}
          {words("Of the figures that it touches,", "Van de cijfers die zij raakt:")}{" "}
          {counted(counts)}
        </p>
      ))}
      <Fold
        onDemand
        title={words("The figures behind the claims", "De cijfers achter de stellingen")}
      >
        <p class="hint">{translated(verdicts.claim_rule)}</p>
        {found.claims.map((claim) => (
          <div key={claim.claim}>
            <h3>{translated(claim.claim)}</h3>
            <DataTable
              label={translated(claim.claim)}
              head={[words("Figure", "Cijfer"), words("Paper", "Artikel"), words("Ours", "Wij")]}
              rows={claim.evidence.map((item) => [
                translated(item.label),
                item.printed && printed(item.printed) + item.unit,
                plain(item.ours, 3) + item.unit,
              ])}
            />
            {"reason" in claim && <p class="hint">{translated(claim.reason)}</p>}
          </div>
        ))}
      </Fold>
    </>
  );
}
