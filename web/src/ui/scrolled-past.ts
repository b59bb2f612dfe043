import type { RefObject } from "preact";
import { useEffect, useState } from "preact/hooks";

/** Whether an element has begun to leave the top of the screen. */
export function useScrolledPast(element: RefObject<HTMLElement | null>): boolean {
  const [isPast, setPast] = useState(false);
  const target = element.current;
  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => setPast((entries.at(-1)?.boundingClientRect.top ?? 0) < 0),
      { threshold: [0, 1], rootMargin: "0px 0px 100000px" },
    );
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [element, target]);
  return isPast;
}
