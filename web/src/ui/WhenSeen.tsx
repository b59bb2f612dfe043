import type { ComponentChildren, VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { LiveRun } from "../engine/live-run";

interface WatchedProps {
  class: string;
  "aria-busy"?: boolean;
  onView(isInView: boolean): void;
  children: ComponentChildren;
}

/** A box that says when it comes into view, and when it leaves. */
export function Watched({ onView, ...rest }: WatchedProps): VNode {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const views = new IntersectionObserver((entries) =>
      onView(entries.at(-1)?.isIntersecting ?? true),
    );
    if (box.current) views.observe(box.current);
    return () => views.disconnect();
  }, []);
  return <div ref={box} {...rest} />;
}

/** While a run is under way, content out of view stays as it was. It follows once that has ended. */
export function WhenSeen({
  live,
  children,
}: {
  live: LiveRun;
  children: ComponentChildren;
}): VNode {
  const [isInView, setInView] = useState(true);
  const shown = useRef(children);
  // Preact skips an element that it has drawn before.
  if (isInView || !shown.current || !live.isBusy.value) shown.current = children;
  return (
    <Watched class="stack when-seen" onView={setInView}>
      {shown.current}
    </Watched>
  );
}
