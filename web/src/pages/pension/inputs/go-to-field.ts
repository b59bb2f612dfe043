import { needsAllFields } from "../../../ui/form-state";
import { shownPerson } from "../store/household";
import { goToView, viewAt } from "../views";

/** Brings a scenario field into view, whichever view, person and fold it is in. */
export function goToField(path: string): void {
  needsAllFields.value = true;
  const [, person] = /^people\[(\d)\]/.exec(path) ?? [];
  if (person) shownPerson.value = Number(person);
  const holder = document.querySelector(`[data-path="${path}"]`)?.closest("[data-view]");
  const view = viewAt(holder?.getAttribute("data-view") ?? "none");
  if (view !== undefined) goToView(view);
  requestAnimationFrame(() => {
    const field =
      document.querySelector(`[data-path="${path}"]`) ?? document.querySelector(".inputs");
    for (let fold = field?.closest("details"); fold; fold = fold.parentElement?.closest("details"))
      fold.open = true;
    field?.scrollIntoView({ block: "center" });
    field?.querySelector<HTMLElement>("input, select, button")?.focus({ preventScroll: true });
    needsAllFields.value = false;
  });
}
