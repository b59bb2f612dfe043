import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { FileButton } from "../../../ui/fields";
import { Notice } from "../../../ui/Notice";
import { words } from "../words";
import { explainInLab } from "../words/warnings";
import { addFiles, files, refusals, removeFile } from "./study";

export function FileList(): VNode {
  const [hovering, setHovering] = useState(false);
  return (
    <section
      class={`drop-zone ${hovering ? "hovering" : ""}`}
      aria-label={words("Data files", "Gegevensbestanden")}
      onDragOver={(event) => {
        event.preventDefault();
        setHovering(true);
      }}
      onDragLeave={() => setHovering(false)}
      onDrop={(event) => {
        event.preventDefault();
        setHovering(false);
        void addFiles([...(event.dataTransfer?.files ?? [])]);
      }}
    >
      <ul>
        {files.value.map((file) => (
          <li key={file.name}>
            <span>{file.name}</span>
            <button
              type="button"
              class="link"
              aria-label={words(`Remove ${file.name}`, `Verwijder ${file.name}`)}
              onClick={() => removeFile(file)}
            >
              {words("Remove", "Verwijder")}
            </button>
          </li>
        ))}
      </ul>
      <FileButton label={words("Choose files", "Kies bestanden")} onFiles={addFiles} />
      <p class="hint">
        {words(
          "Or drop them here: CSV, text or xlsx, up to 50 MB each, or a scenario set of 300 MB.",
          "Of sleep ze hierheen: CSV, tekst of xlsx, tot 50 MB per stuk, of een scenarioset van 300 MB.",
        )}
      </p>
      {refusals.value.map((refusal) => (
        <Notice key={refusal.message} tone="error">
          {explainInLab(refusal)}
        </Notice>
      ))}
    </section>
  );
}
