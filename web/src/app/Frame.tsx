import type { VNode } from "preact";
import { t } from "../i18n";
import { Icon } from "../ui/Icon";
import { isEmbedded } from "./place";
import { addressOf, dropParameter, route } from "./route";
import { choose, language, theme } from "./settings";

function Navigation(): VNode {
  const inLabs = route.value.path.startsWith("labs");
  return (
    <nav aria-label={t().app.pages}>
      <a href="#/" aria-current={inLabs ? undefined : "page"}>
        {t().app.myPension}
      </a>
      <a href="#/labs" aria-current={inLabs ? "page" : undefined}>
        Labs
      </a>
    </nav>
  );
}

export function Header(): VNode {
  const other = language.value === "nl" ? "en" : "nl";
  const dark = theme.value === "dark";
  const { path, query } = route.value;
  const home = isEmbedded ? addressOf(path, Object.fromEntries(query)) : "#/";
  return (
    <header class="site-header">
      <a class="brand" aria-label="Glidelab" href={home} target={isEmbedded ? "_blank" : undefined}>
        <Icon name="logo" />
        <span>Glidelab</span>
      </a>
      {!isEmbedded && <Navigation />}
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
        onClick={() => {
          choose({ theme: dark ? "light" : "dark" });
          dropParameter("theme");
        }}
      >
        <Icon name={dark ? "good" : "moon"} />
      </button>
    </header>
  );
}

const NOTICES = document.querySelector<HTMLLinkElement>("link[rel=license]")?.href;

export function Footer(): VNode {
  // A browser opens no data URL, which is what the single file has, but it does save one.
  const download = NOTICES?.startsWith("data:") ? "notices.txt" : undefined;
  return (
    <footer class="site-footer">
      {t().app.footer}{" "}
      <a class="no-print" href={NOTICES} download={download} target="_blank" rel="noopener">
        {t().app.licences}
      </a>
    </footer>
  );
}
