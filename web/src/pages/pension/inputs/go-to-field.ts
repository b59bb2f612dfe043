import { shownPerson } from "../store/household";

/** Brings a scenario field into view, whichever person and fold it is in. */
export function goToField(path: string): void {
  const [, person] = /^people\[(\d)\]/.exec(path) ?? [];
  if (person) shownPerson.value = Number(person);
  requestAnimationFrame(() => {
    const field =
      document.querySelector(`[data-path="${path}"]`) ?? document.querySelector(".inputs");
    field?.closest("details")?.setAttribute("open", "");
    field?.scrollIntoView({ block: "center" });
    field?.querySelector<HTMLElement>("input, select, button")?.focus({ preventScroll: true });
  });
}
