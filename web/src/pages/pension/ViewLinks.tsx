import type { ComponentChildren, VNode } from "preact";
import { addressOf, route } from "../../app/route";
import { t } from "../../i18n";
import { currentView, VIEWS, type View } from "./views";

/** It keeps the rest of the address, which may hold a shared plan. */
export function ViewLink({ to, children }: { to: View; children: ComponentChildren }): VNode {
  return (
    <a
      href={addressOf(to, Object.fromEntries(route.value.query))}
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
