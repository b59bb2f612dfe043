import type { ComponentChildren, VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { LiveRun } from "../engine/live-run";

/** While a run is under way, content out of view stays as it was. It follows once that has ended. */
export function WhenSeen({
  live,
  children,
}: {
  live: LiveRun;
  children: ComponentChildren;
}): VNode {
  const box = useRef<HTMLDivElement>(null);
  const [isInView, setInView] = useState(true);
  useEffect(() => {
    const views = new IntersectionObserver((entries) =>
      setInView(entries.at(-1)?.isIntersecting ?? true),
    );
    if (box.current) views.observe(box.current);
    return () => views.disconnect();
  }, []);

  const shown = useRef(children);
  // Preact skips an element that it has drawn before.
  if (isInView || !shown.current || !live.isBusy.value) shown.current = children;
  return (
    <div ref={box} class="stack when-seen">
      {shown.current}
    </div>
  );
}
