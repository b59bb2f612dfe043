import type { VNode } from "preact";
import { useEffect, useErrorBoundary, useRef } from "preact/hooks";
import { t } from "../i18n";
import { PensionPage } from "../pages/pension/PensionPage";
import { Icon } from "../ui/Icon";
import { lazy } from "../ui/lazy";
import { Notice } from "../ui/Notice";
import { acceptUpdate } from "./offline";
import { dropParameter, route } from "./route";
import { choose, language, theme } from "./settings";

const Labs = lazy(async () => (await import("../pages/labs/Labs")).Labs);

function Header({ inLabs }: { inLabs: boolean }): VNode {
  const other = language.value === "nl" ? "en" : "nl";
  const dark = theme.value === "dark";
  return (
    <header class="site-header">
      <a class="brand" href="#/" aria-label="Glidelab">
        <Icon name="logo" />
        <span>Glidelab</span>
      </a>
      <nav aria-label={t().app.pages}>
        <a href="#/" aria-current={inLabs ? undefined : "page"}>
          {t().app.myPension}
        </a>
        <a href="#/labs" aria-current={inLabs ? "page" : undefined}>
          Labs
        </a>
      </nav>
      <button
        type="button"
        class="quiet"
        lang={other}
        aria-label={other === "nl" ? "NL: Nederlands" : "EN: English"}
        onClick={() => {
          choose({ language: other });
          dropParameter("lang");
        }}
      >
        {other.toUpperCase()}
      </button>
      <button
        type="button"
        class="quiet"
        aria-label={dark ? t().app.light : t().app.dark}
        onClick={() => choose({ theme: dark ? "light" : "dark" })}
      >
        <Icon name={dark ? "good" : "moon"} />
      </button>
    </header>
  );
}

function Page({ path }: { path: string }): VNode {
  const [error] = useErrorBoundary((thrown) => console.error(thrown));
  if (error) return <Notice tone="error">{t().app.crashed}</Notice>;
  if (path === "") return <PensionPage />;
  if (path.split("/")[0] === "labs") return <Labs name={path.slice("labs/".length)} />;
  return (
    <>
      <h1>{t().app.notFound}</h1>
      <a href="#/">{t().app.myPension}</a>
    </>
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
      <Header inLabs={path.startsWith("labs")} />
      <main ref={main} tabIndex={-1}>
        {acceptUpdate.value && (
          <Notice actions={[{ label: t().app.update, run: acceptUpdate.value }]}>
            {t().app.newVersion}
          </Notice>
        )}
        <Page key={path} path={path} />
      </main>
      <footer class="site-footer">{t().app.footer}</footer>
    </>
  );
}
