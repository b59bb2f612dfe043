import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { useBatch } from "../../../engine/batch";
import { calibrate } from "../../../engine/data";
import { isTransient } from "../../../engine/failure";
import type { Calibration } from "../../../engine/types";
import { SelectField } from "../../../ui/fields";
import { Notice } from "../../../ui/Notice";
import { BatchControls } from "../shared/BatchControls";
import { say, translated, words } from "../words";
import { isExample, Truth } from "./Example";
import { FileList } from "./FileList";
import { Findings } from "./Findings";
import { Options, Question } from "./Options";
import { ESTIMATORS, earlier, estimator, files, keep, request, tryExample } from "./study";

export const CALIBRATE = {
  model: "calibrate",
  title: ["Calibrate", "Kalibreren"],
  question: [
    "What do your own data say of markets, prices, wages and mortality?",
    "Wat zeggen je eigen gegevens over markten, prijzen, lonen en sterfte?",
  ],
  citation: [
    "The papers' estimators. Your files stay on this device.",
    "De schatters van de artikelen. Je bestanden blijven op dit apparaat.",
  ],
} as const;

export function CalibratePage(): VNode {
  const batch = useBatch<Calibration>();
  function estimate(): void {
    if (files.value.length === 0) batch.clear();
    else void batch.start([(options) => calibrate(request.value, files.value, options)]);
  }
  useEffect(estimate, [files.value, request.value]);

  const [fresh] = batch.results.value;
  useEffect(() => {
    if (files.value.length > 0) earlier.value = undefined;
    keep(fresh ?? earlier.value);
  }, [fresh, files.value, earlier.value]);

  const result = fresh ?? earlier.value;
  const failure = batch.failure.value;
  return (
    <>
      <div class="lab-title">
        <h1>{say(CALIBRATE.title)}</h1>
        <p>
          {say(CALIBRATE.question)} {say(CALIBRATE.citation)}
        </p>
      </div>
      <div class="calibrate">
        <section class="card inputs" aria-label={words("Settings", "Instellingen")}>
          <SelectField
            label={words("What to estimate", "Wat wil je schatten?")}
            hint={translated(estimator.value.description)}
            value={String(request.value.estimator)}
            options={[...ESTIMATORS].map(([name, { title }]) => [name, translated(title)])}
            onChange={(name) => {
              request.value = { estimator: name };
            }}
          />
          <FileList />
          <Options />
        </section>
        <div class="stack">
          {earlier.value && (
            <Notice
              actions={[
                {
                  label: words("Remove the estimate", "Verwijder de schatting"),
                  run: () => {
                    earlier.value = undefined;
                  },
                },
              ]}
            >
              {words(
                "This is your last estimate. To change it, choose its files again.",
                "Dit is je laatste schatting. Kies de bestanden opnieuw om haar te veranderen.",
              )}
            </Notice>
          )}
          {files.value.length === 0 && !result && (
            <section class="card">
              <p>
                {words(
                  "Add files as you downloaded them, with their titles and notes. They are joined by date, and the estimate appears here. If a column or a unit is in doubt, you are asked.",
                  "Voeg bestanden toe zoals je ze hebt gedownload, met titels en noten. Ze worden op datum gekoppeld, en de schatting verschijnt hier. Bij twijfel over een kolom of eenheid krijg je een vraag.",
                )}
              </p>
              <button type="button" class="primary" onClick={tryExample}>
                {words("Try an example", "Probeer een voorbeeld")}
              </button>
            </section>
          )}
          {result && isExample() && <Truth result={result} />}
          {result && <Findings result={result} />}
          {failure?.choices && <Question question={failure} />}
          {files.value.length > 0 && !result && !failure?.choices && (
            <BatchControls batch={batch}>
              {(!failure || isTransient(failure)) && (
                <button type="button" class="primary" onClick={estimate}>
                  {words("Estimate", "Schatten")}
                </button>
              )}
            </BatchControls>
          )}
        </div>
      </div>
    </>
  );
}
