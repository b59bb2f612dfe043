import type { ComponentChildren, VNode } from "preact";
import { isWide } from "../app/screen";

interface Props {
  title: string;
  /** Whether it stands among cards, and not in one. */
  isCard?: boolean;
  /** Keeps it unfolded. */
  unless?: boolean;
  children: ComponentChildren;
}

/** Folded where the screen is narrow. The content keeps its state if that changes. */
export function FoldOnPhone({ title, isCard, unless, children }: Props): VNode {
  const folds = !isWide.value && !unless;
  return (
    <details class={folds ? `fold ${isCard ? "card-fold" : ""}` : "unfolded"} open={!folds}>
      <summary hidden={!folds}>{title}</summary>
      {children}
    </details>
  );
}
