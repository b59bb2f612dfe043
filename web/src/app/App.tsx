import type { VNode } from "preact";
import { useEffect, useErrorBoundary, useRef } from "preact/hooks";
import { t } from "../i18n";
import { PensionPage } from "../pages/pension/PensionPage";
import { viewAt } from "../pages/pension/views";
import { showsPreview } from "../ui/form-state";
import { lazy } from "../ui/lazy";
import { Notice } from "../ui/Notice";
import { Footer, Header } from "./Frame";
import { acceptUpdate } from "./offline";
import { route } from "./route";

const Labs = lazy(async () => (await import("../pages/labs/Labs")).Labs);

function Page({ path }: { path: string }): VNode {
  const [error] = useErrorBoundary((thrown) => console.error(thrown));
  if (error) return <Notice tone="error">{t().app.crashed}</Notice>;
  if (viewAt(path) !== undefined) return <PensionPage />;
  if (path.split("/")[0] === "labs") return <Labs name={path.slice("labs/".length)} />;
  return (
    <>
      <h1>{t().app.notFound}</h1>
      <a href="#/">{t().app.myPension}</a>
    </>
  );
}

/** In print, it takes the place of a page that shows a preview. */
function PreviewNote(): VNode {
  return (
    <p class={showsPreview.value ? "print-only preview-note" : ""} hidden={!showsPreview.value}>
      {t().status.notPrinted}
    </p>
  );
}

export function App(): VNode {
  const { path } = route.value;
  const main = useRef<HTMLElement>(null);
  const shown = useRef(path);
  useEffect(() => {
    if (shown.current === path) return;
    shown.current = path;
    main.current?.focus();
    scrollTo(0, 0);
  }, [path]);

  return (
    <>
      <Header />
      <PreviewNote />
      <main ref={main} tabIndex={-1}>
        {acceptUpdate.value && (
          <Notice actions={[{ label: t().app.update, run: acceptUpdate.value }]}>
            {t().app.newVersion}
          </Notice>
        )}
        {/* The pension page keeps its run from one view to the next. */}
        <Page key={viewAt(path) === undefined ? path : ""} path={path} />
      </main>
      <Footer />
    </>
  );
}
