import type { ComponentChildren, VNode } from "preact";

interface Props {
  tone?: "info" | "error";
  actions?: { label: string; run(): void }[];
  children: ComponentChildren;
}

export function Notice({ tone = "info", actions = [], children }: Props): VNode {
  return (
    <div class={`notice ${tone}`} role={tone === "error" ? "alert" : "status"}>
      <p>{children}</p>
      {actions.map(({ label, run }) => (
        <button key={label} type="button" onClick={run}>
          {label}
        </button>
      ))}
    </div>
  );
}
