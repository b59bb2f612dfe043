import type { ComponentChildren, VNode } from "preact";
import { t } from "../../i18n";
import { addressOfView, currentView, VIEWS, type View } from "./views";

export function ViewLink({ to, children }: { to: View; children: ComponentChildren }): VNode {
  return (
    <a
      class="view-link"
      href={addressOfView(to)}
      aria-current={currentView.value === to ? "page" : undefined}
    >
      {children}
    </a>
  );
}

export function ViewTabs(): VNode {
  const words = t().views;
  return (
    <nav class="view-tabs no-print" aria-label={words.label}>
      {VIEWS.filter((view) => view !== "details").map((view) => (
        <ViewLink key={view} to={view}>
          {words.names[view || "overview"]}
        </ViewLink>
      ))}
    </nav>
  );
}
