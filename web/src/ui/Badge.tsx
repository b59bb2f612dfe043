import type { VNode } from "preact";

export function Badge({ text }: { text: string | undefined }): VNode | null {
  return text ? <span class="badge">{text}</span> : null;
}
