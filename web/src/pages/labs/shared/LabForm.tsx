import type { VNode } from "preact";
import { valueAt } from "../../../engine/scenario";
import type { Json, JsonObject } from "../../../engine/types";
import { Fold } from "../../../ui/fields";
import { translated, words } from "../words";
import type { Lab } from "./description";
import { Group, SchemaField } from "./SchemaField";
import { presetOf, schemaAt, schemaOf, withPresets } from "./schema";

interface Props {
  lab: Lab;
  scenario: JsonObject;
  onChange(path: string, value: Json | undefined): void;
}

/** The page sets the quality itself, and the market's preset sets its kind. */
const NOT_SHOWN = [
  "version",
  "model",
  "preset",
  "label",
  "$schema",
  "solver.quality",
  "market.kind",
];

export function LabForm({ lab, scenario, onChange }: Props): VNode {
  const schema = schemaOf(lab.model);
  const shown = withPresets(scenario);
  const preset = presetOf(lab.model, scenario.preset);
  const omit = (path: string): boolean =>
    NOT_SHOWN.includes(path) || lab.controls.some((control) => control.path === path);
  const propsOf = (path: string) => ({
    path,
    schema: schemaAt(schema, path),
    value: valueAt(shown, path),
    onChange,
  });
  const sections = Object.entries(schema.properties ?? {}).filter(([name]) => !omit(name));
  return (
    <section class="card inputs">
      <h2>{words("Settings", "Instellingen")}</h2>
      {lab.controls.map(({ path, slider, symbol }) => (
        <SchemaField key={path} brief slider={slider} symbol={symbol} {...propsOf(path)} />
      ))}
      <div class="folds">
        <Fold onDemand title={words("All other settings", "Alle andere instellingen")}>
          <SchemaField {...propsOf("preset")} />
          <p class="hint">
            {translated(String(preset.description))} {words("Source", "Bron")}:{" "}
            {String(preset.source)}.
          </p>
          {sections.map(([name, section]) => (
            <Fold key={name} title={translated(section.title)}>
              {section.properties && !section["x-optional"] ? (
                <Group {...propsOf(name)} omit={omit} />
              ) : (
                <SchemaField {...propsOf(name)} />
              )}
            </Fold>
          ))}
        </Fold>
      </div>
    </section>
  );
}
