import type { VNode } from "preact";
import { valueAt } from "../../../engine/scenario";
import type { Json, JsonObject } from "../../../engine/types";
import { Fold } from "../../../ui/fields";
import type { Lab } from "./description";
import { Group, SchemaField } from "./SchemaField";
import { presetOf, schemaAt, schemaOf, withPresets } from "./schema";

interface Props {
  lab: Lab;
  scenario: JsonObject;
  onChange(path: string, value: Json | undefined): void;
}

/** The page sets the quality itself, and the market's preset sets its kind. */
const NOT_SHOWN = ["version", "model", "preset", "label", "solver.quality", "market.kind"];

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
      <h2>Settings</h2>
      {lab.controls.map(({ path, slider }) => (
        <SchemaField key={path} brief slider={slider} {...propsOf(path)} />
      ))}
      <div class="folds">
        <Fold title="All other settings">
          <SchemaField {...propsOf("preset")} />
          <p class="hint">
            {String(preset.description)} Source: {String(preset.source)}.
          </p>
          {sections.map(([name, section]) => (
            <Fold key={name} title={section.title ?? name}>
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
