import { signal } from "@preact/signals";
import type { FunctionComponent } from "preact";
import { t } from "../i18n";
import { Notice } from "./Notice";

/** A component whose code is fetched when it is first shown. */
export function lazy<Props extends object>(
  load: () => Promise<FunctionComponent<Props>>,
): FunctionComponent<Props> {
  const loaded = signal<FunctionComponent<Props> | "failed" | undefined>(undefined);
  let started = false;
  async function start(): Promise<void> {
    started = true;
    loaded.value = await load().catch(() => "failed" as const);
  }
  return (props) => {
    if (!started) void start();
    const Loaded = loaded.value;
    if (Loaded === "failed") {
      return (
        <Notice tone="error" actions={[{ label: t().app.retry, run: () => location.reload() }]}>
          {t().problems.load_failed}
        </Notice>
      );
    }
    return Loaded ? <Loaded {...props} /> : null;
  };
}
