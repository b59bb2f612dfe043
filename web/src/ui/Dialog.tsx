import type { ComponentChildren, VNode } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";

interface Props {
  title: string;
  /** Its title is then for screen readers alone. */
  fillsScreen?: boolean;
  onClose(): void;
  children: ComponentChildren;
}

/** Modal while it is mounted. Focus returns to where it was. */
export function Dialog({ title, fillsScreen, onClose, children }: Props): VNode {
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const opener = document.activeElement;
    dialog.current?.showModal();
    return () => void setTimeout(() => opener instanceof HTMLElement && opener.focus());
  }, []);
  return (
    <dialog
      ref={dialog}
      class={fillsScreen ? "full-screen" : undefined}
      aria-labelledby={id}
      onClose={onClose}
    >
      <h2 id={id} class={fillsScreen ? "visually-hidden" : undefined}>
        {title}
      </h2>
      {children}
    </dialog>
  );
}
