import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { useBatch } from "../../../engine/batch";
import { readGlidePath } from "../../../engine/data";
import { entriesOf } from "../../../engine/entries";
import type {
  Asset,
  Counts,
  GlideRow,
  JsonObject,
  PastedGlidePath,
  Problem,
  Result,
} from "../../../engine/types";
import { yearOf } from "../../../format/months";
import { explainPlainly, t } from "../../../i18n";
import { Dialog } from "../../../ui/Dialog";
import { SelectField } from "../../../ui/fields";
import { Notice } from "../../../ui/Notice";
import { peopleIn } from "../answers/figures";
import { applyFields, scenario, today } from "../store/plan-store";
import { PastedTable } from "./PastedTable";
import { MOST_PROFILES, ownProfiles } from "./profiles";

interface Props {
  result: Result;
  /** Whose table it is. */
  index: number;
  /** If given, a single path is a profile to compare, and starts with this name. */
  name?: string;
  onClose(): void;
}

/** The fields that a reading fills. New profiles go before those that are there. */
function fieldsOf(pasted: PastedGlidePath, person: string, name?: string): JsonObject | undefined {
  const planOf = (table: GlideRow[]): JsonObject => ({ rule: "table", table });
  const adding = (profiles: { name: string; rows: GlideRow[] }[]): JsonObject => ({
    "analysis.profiles": [
      ...profiles.map((each) => ({ name: each.name.slice(0, 100), plan: planOf(each.rows) })),
      ...ownProfiles(scenario.value),
    ].slice(0, MOST_PROFILES),
  });
  if ("rows" in pasted)
    return name === undefined
      ? { [`${person}.plan`]: planOf(pasted.rows) }
      : adding([{ name, rows: pasted.rows }]);
  if ("profiles" in pasted) return adding(pasted.profiles);
  if (!("solidarity" in pasted)) return undefined;
  return {
    [`${person}.scheme.contract`]: "solidarity",
    [`${person}.scheme.solidarity.excess_share`]: pasted.solidarity.excess_share,
    [`${person}.scheme.solidarity.protection`]: pasted.solidarity.protection,
  };
}

/** With the column or line that the core quotes. */
function remark(warning: Problem): string {
  const [, quoted] = warning.code.endsWith("_left_out")
    ? (/"(.*)"/.exec(warning.message) ?? [])
    : [];
  return quoted === undefined ? explainPlainly(warning) : t().plan.paste.leftOut(quoted);
}

export function PasteDialog({ result, index, name: firstName, onClose }: Props): VNode {
  const words = t().plan.paste;
  const [text, setText] = useState("");
  const [name, setName] = useState(firstName);
  const person = peopleIn(result)[index];
  const retirementAge = Math.round(person?.pension_age ?? 0);
  const statePensionAge = Math.round(person?.state_pension_age ?? 0);
  const reading = useBatch<PastedGlidePath>();
  const [chosen, setChosen] = useState<{ assets: Asset[]; counts?: Counts }>({ assets: [] });
  // It stays on the page while a choice is being read again, so that the choice keeps the focus.
  const [pasted, setPasted] = useState<PastedGlidePath | undefined>(undefined);
  useEffect(() => {
    const about = { statePensionAge, year: yearOf(today.peek()), counts: chosen.counts };
    if (text.trim() === "") reading.clear();
    else
      void reading.start([
        (options) => readGlidePath(text, retirementAge, chosen.assets, about, options),
      ]);
  }, [reading, text, retirementAge, statePensionAge, chosen]);
  const [latest] = reading.results.value;
  useEffect(() => latest && setPasted(latest), [latest]);
  const columns = pasted?.columns ?? [];
  const assets = chosen.assets.length > 0 ? chosen.assets : columns.map(({ asset }) => asset);
  const fields = latest && fieldsOf(latest, `people[${index}]`, name?.trim() || firstName);

  function type(typed: string): void {
    setText(typed);
    setChosen({ assets: [] });
    setPasted(undefined);
  }

  function use(): void {
    if (fields) applyFields(fields);
    onClose();
  }

  return (
    <Dialog title={words.title} onClose={onClose}>
      {name !== undefined && (
        <label class="stacked">
          {words.name}
          <input
            class="wide"
            maxLength={24}
            value={name}
            onInput={(event) => setName(event.currentTarget.value)}
          />
        </label>
      )}
      <label class="stacked">
        {words.hint}
        <textarea
          rows={6}
          placeholder={words.example}
          value={text}
          onInput={(event) => type(event.currentTarget.value)}
        />
      </label>
      <div aria-live="polite">
        {latest && "problem" in latest && (
          <p class={fields ? "caption" : "error-text"}>
            {words.problems[latest.problem](latest.line)}
          </p>
        )}
        {reading.failure.value && <p class="error-text">{explainPlainly(reading.failure.value)}</p>}
      </div>
      {pasted && <PastedTable pasted={pasted} />}
      {[...new Set(pasted?.warnings.map(remark))].map((said) => (
        <Notice key={said}>{said}</Notice>
      ))}
      {pasted && (
        <fieldset class="rows">
          <legend>{words.columns}</legend>
          <div class="row-fields">
            <SelectField
              label={words.firstColumn}
              value={chosen.counts ?? pasted.counts ?? "ages"}
              options={entriesOf(words.counts)}
              onChange={(counts) => setChosen({ ...chosen, counts })}
            />
            {columns.map((column, i) => (
              <SelectField
                key={i}
                label={column.name.replace(/^column (\d+)$/, (_, number) => words.column(number))}
                value={assets[i] ?? "unknown"}
                options={entriesOf(words.assets).filter(
                  ([asset]) => asset !== "unknown" || assets[i] === asset,
                )}
                onChange={(asset) => setChosen({ ...chosen, assets: assets.with(i, asset) })}
              />
            ))}
          </div>
          {latest && "problem" in latest && latest.problem === "rises" && (
            <button type="button" onClick={() => setChosen({ ...chosen, assets })}>
              {words.itRises}
            </button>
          )}
        </fieldset>
      )}
      <div class="actions">
        <button type="button" class="primary" disabled={!fields} onClick={use}>
          {words.use}
        </button>
        <button type="button" onClick={onClose}>
          {t().app.cancel}
        </button>
      </div>
    </Dialog>
  );
}
