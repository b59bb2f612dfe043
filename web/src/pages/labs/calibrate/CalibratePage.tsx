import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { useBatch } from "../../../engine/batch";
import { calibrate } from "../../../engine/data";
import { isTransient } from "../../../engine/failure";
import type { Calibration } from "../../../engine/types";
import { SelectField } from "../../../ui/fields";
import { BatchControls } from "../shared/BatchControls";
import { FileList } from "./FileList";
import { Findings } from "./Findings";
import { Options, Question } from "./Options";
import { ESTIMATORS, estimator, files, request } from "./study";

export const CALIBRATE = {
  model: "calibrate",
  title: "Calibrate",
  question: "What do your own data say of markets, prices, wages and mortality?",
  citation: "The papers' estimators. Your files stay on this device.",
};

export function CalibratePage(): VNode {
  const batch = useBatch<Calibration>();
  function estimate(): void {
    if (files.value.length === 0) batch.clear();
    else void batch.start([(options) => calibrate(request.value, files.value, options)]);
  }
  useEffect(estimate, [files.value, request.value]);

  const [result] = batch.results.value;
  const failure = batch.failure.value;
  return (
    <>
      <div class="lab-intro">
        <p class="hint">{CALIBRATE.citation}</p>
        <h1>{CALIBRATE.title}</h1>
        <p class="lead">{CALIBRATE.question}</p>
      </div>
      <div class="calibrate">
        <section class="card inputs" aria-label="Settings">
          <SelectField
            label="What to estimate"
            hint={estimator.value.description}
            value={String(request.value.estimator)}
            options={[...ESTIMATORS].map(([name, { title }]) => [name, title ?? name])}
            onChange={(name) => {
              request.value = { estimator: name };
            }}
          />
          <FileList />
          <Options />
        </section>
        <div class="stack">
          {files.value.length === 0 && (
            <p class="card hint">
              Add files as you downloaded them, with their titles and notes. They are joined by
              date, and the estimate appears here. If a column or a unit is in doubt, you are asked.
            </p>
          )}
          {result && <Findings result={result} />}
          {failure?.choices && <Question question={failure} />}
          {files.value.length > 0 && !result && !failure?.choices && (
            <BatchControls batch={batch}>
              {(!failure || isTransient(failure)) && (
                <button type="button" class="primary" onClick={estimate}>
                  Estimate
                </button>
              )}
            </BatchControls>
          )}
        </div>
      </div>
    </>
  );
}
