import type { VNode } from "preact";
import { figure } from "../../../engine/result";
import { valueAt } from "../../../engine/scenario";
import type { Json, JsonObject, Result } from "../../../engine/types";
import { Fold } from "../../../ui/fields";
import { translated, words } from "../words";
import type { Lab } from "./description";
import { Group, SchemaField } from "./SchemaField";
import { presetOf, schemaAt, schemaOf, withPresets } from "./schema";

interface Props {
  lab: Lab;
  scenario: JsonObject;
  /** For the figures that count while a field is empty. */
  result?: Result;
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
  "solver.outputs",
  "analysis.effect_at_age",
  "analysis.risk_aversions",
  "market.kind",
];

export function LabForm({ lab, scenario, result, onChange }: Props): VNode {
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
  const sections = Object.entries(schema.properties ?? {}).filter(
    ([name, { properties }]) =>
      !omit(name) &&
      !(properties && Object.keys(properties).every((key) => omit(`${name}.${key}`))),
  );
  return (
    <section class="card inputs" aria-label={words("Settings", "Instellingen")}>
      {lab.controls.map(({ path, slider, symbol, assumed }) => (
        <SchemaField
          key={path}
          brief
          slider={slider}
          symbol={symbol}
          assumed={assumed && result && figure(result, assumed)}
          {...propsOf(path)}
        />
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
