import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { isLocalFile } from "../app/place";
import { addressOf } from "../app/route";
import { t } from "../i18n";
import { encodeLink, type Shared } from "../sharing/link";
import { Dialog } from "./Dialog";

interface Props {
  page: string;
  /** What to encode, or what gives the link's parameters. */
  shared: Shared | (() => Record<string, string>);
}

export function ShareButton({ page, shared }: Props): VNode {
  const [open, setOpen] = useState(false);
  const [copied, setCopied] = useState<boolean | undefined>(undefined);
  const words = t().share;
  const query = typeof shared === "function" ? shared : () => ({ s: encodeLink(shared) });
  const link = open ? addressOf(page, query()) : "";

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(link);
      setCopied(true);
    } catch {
      setCopied(false);
    }
  }

  function close(): void {
    setOpen(false);
    setCopied(undefined);
  }

  return (
    <>
      <button type="button" onClick={() => setOpen(true)}>
        {words.button}
      </button>
      {open && (
        <Dialog title={words.button} onClose={close}>
          <p>{isLocalFile ? words.localFile : words.explanation}</p>
          <input
            class="wide"
            readOnly
            aria-label={words.link}
            value={link}
            onFocus={(event) => event.currentTarget.select()}
          />
          <p role="status">
            {copied === undefined ? "" : copied ? words.copied : words.copyByHand}
          </p>
          <div class="actions">
            <button type="button" class="primary" onClick={copy}>
              {words.copy}
            </button>
            <button type="button" onClick={close}>
              {t().app.close}
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}
