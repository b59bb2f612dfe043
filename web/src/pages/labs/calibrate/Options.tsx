import type { VNode } from "preact";
import { useEffect, useId, useRef } from "preact/hooks";
import type { Failure } from "../../../engine/failure";
import type { Json } from "../../../engine/types";
import { Fold, SelectField } from "../../../ui/fields";
import { SchemaField } from "../shared/SchemaField";
import type { Schema } from "../shared/schema";
import { plainName, translated, words } from "../words";
import { particularsOf } from "../words/warnings";
import { estimator, request, setOption } from "./study";

/** These stay in view, as does every option that is set. */
const MAIN_OPTIONS = ["years", "ages", "factors", "market"];
const MOST_BUTTONS = 6;

const fromData = (): string => words("from the data", "uit de gegevens");

/** What is no number stays text, for the core to name. */
function parsed(text: string, schema: Schema): Json | undefined {
  if (text.trim() === "") return undefined;
  if (!schema.items) return text.trim();
  const numeric = schema.items.type !== "string";
  const parts = text
    .split(numeric ? /;|,?\s+|,$/ : ";")
    .map((part) => part.trim())
    .filter(Boolean);
  return parts.map((part) => (numeric && Number.isFinite(Number(part)) ? Number(part) : part));
}

function TextOption({ name, schema }: { name: string; schema: Schema }): VNode {
  const id = useId();
  const text = [request.value[name] ?? []].flat().join("; ");
  return (
    <div class="field">
      <label for={id}>{translated(schema.title)}</label>
      <input
        key={text}
        id={id}
        type="text"
        class="wide"
        defaultValue={text}
        placeholder={fromData()}
        aria-describedby={`${id}-hint`}
        onChange={(event) => setOption(name, parsed(event.currentTarget.value, schema))}
      />
      <p id={`${id}-hint`} class="hint note">
        {translated(schema.description)}{" "}
        {schema.items && words("Put semicolons between them.", "Zet er puntkomma's tussen.")}
      </p>
    </div>
  );
}

function Option({ name, schema }: { name: string; schema: Schema }): VNode {
  const value = request.value[name];
  if (schema.enum && schema["x-optional"]) {
    return (
      <SelectField
        label={translated(schema.title)}
        hint={translated(schema.description)}
        value={String(value ?? "")}
        options={["", ...schema.enum].map((choice) => [choice, plainName(choice) || fromData()])}
        onChange={(choice) => setOption(name, choice || undefined)}
      />
    );
  }
  if (schema.enum || schema.type === "integer")
    return <SchemaField path={name} schema={schema} value={value} onChange={setOption} />;
  return <TextOption name={name} schema={schema} />;
}

export function Options(): VNode {
  const all = Object.entries(estimator.value.properties ?? {}).filter(
    ([name]) => name !== "estimator",
  );
  const isMain = (name: string): boolean => MAIN_OPTIONS.includes(name) || name in request.value;
  const fields = (main: boolean): VNode[] =>
    all
      .filter(([name]) => isMain(name) === main)
      .map(([name, schema]) => <Option key={name} name={name} schema={schema} />);
  return (
    <>
      {fields(true)}
      <div class="folds">
        <Fold
          title={words("Columns, units and other options", "Kolommen, eenheden en andere opties")}
        >
          {fields(false)}
        </Fold>
      </div>
    </>
  );
}

/** What the files leave open, with the answers to choose from. */
export function Question({ question }: { question: Failure }): VNode {
  const { path, message, choices = [] } = question;
  const schema = estimator.value.properties?.[path];
  const answer = (choice: string): void => setOption(path, schema?.items ? [choice] : choice);
  const card = useRef<HTMLElement>(null);
  useEffect(() => card.current?.scrollIntoView({ block: "nearest" }), [question]);
  return (
    <section
      ref={card}
      class="card question"
      aria-label={words("Question", "Vraag")}
      aria-live="polite"
    >
      <h2>{translated(schema?.title)}</h2>
      <p>
        {words(
          message.slice(path.length + 2),
          `De bestanden laten dit open. ${translated(schema?.description)} ${particularsOf({ ...question, path: "", message })}`,
        )}
      </p>
      {choices.length > MOST_BUTTONS ? (
        <SelectField
          label={words("Answer", "Antwoord")}
          value=""
          options={["", ...choices].map((choice) => [choice, choice || words("Choose", "Kies")])}
          onChange={answer}
        />
      ) : (
        <div class="actions">
          {choices.map((choice) => (
            <button key={choice} type="button" onClick={() => answer(choice)}>
              {words(choice, schema?.enum ? plainName(choice) : choice)}
            </button>
          ))}
        </div>
      )}
    </section>
  );
}
