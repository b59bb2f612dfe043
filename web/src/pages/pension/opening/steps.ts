import { useEffect, useState } from "preact/hooks";
import { numberAt } from "../../../engine/scenario";

/** The second tap of a double one comes within this time. */
const DOUBLE_TAP_MS = 400;

export interface Steps {
  index: number;
  /** Whether a tap on "Next" may still have been meant for the step before. */
  isFresh: boolean;
  touch(): void;
  next(): void;
  back(): void;
  leave(): void;
}

/** Each step is an entry in the browser's history, so that its Back button goes one step back. */
export function useSteps(onClose: () => void): Steps {
  const [index, setIndex] = useState(0);
  const [isFresh, setFresh] = useState(false);
  useEffect(() => {
    // Entries that an earlier opening left behind are not ours.
    const opening = Date.now();
    history.pushState({ opening, step: 0 }, "");
    const follow = ({ state }: PopStateEvent): void => {
      if (numberAt(state, "opening") === opening) {
        setIndex(numberAt(state, "step") ?? 0);
        return;
      }
      // Closing may lead to another view, which is a move in the history too.
      removeEventListener("popstate", follow);
      onClose();
    };
    addEventListener("popstate", follow);
    return () => removeEventListener("popstate", follow);
  }, []);
  useEffect(() => {
    const timer = setTimeout(() => setFresh(false), DOUBLE_TAP_MS);
    return () => clearTimeout(timer);
  }, [index]);
  return {
    index,
    isFresh,
    touch: () => setFresh(false),
    next() {
      history.pushState({ ...history.state, step: index + 1 }, "");
      setIndex(index + 1);
      setFresh(true);
    },
    back: () => history.back(),
    leave: () => history.go(-index - 1),
  };
}
