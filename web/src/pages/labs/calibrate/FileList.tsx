import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { explain } from "../../../i18n";
import { FileButton } from "../../../ui/fields";
import { Notice } from "../../../ui/Notice";
import { addFiles, files, refusals } from "./study";

export function FileList(): VNode {
  const [hovering, setHovering] = useState(false);
  return (
    <section
      class={`drop-zone ${hovering ? "hovering" : ""}`}
      aria-label="Data files"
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
              aria-label={`Remove ${file.name}`}
              onClick={() => {
                files.value = files.value.filter((other) => other !== file);
              }}
            >
              Remove
            </button>
          </li>
        ))}
      </ul>
      <FileButton label="Choose files" onFiles={addFiles} />
      <p class="hint">
        Or drop them here: CSV, text or xlsx, up to 50 MB each, or a scenario set of 300 MB.
      </p>
      {refusals.value.map((refusal) => (
        <Notice key={refusal.message} tone="error">
          {explain(refusal)}
        </Notice>
      ))}
    </section>
  );
}
