import { computed, effect, signal } from "@preact/signals";
import { textAt } from "../engine/scenario";
import { Stored } from "../sharing/storage";
import { route } from "./route";

export const LANGUAGES = ["en", "nl"] as const;
export const THEMES = ["light", "dark"] as const;
export const CURRENCIES = ["EUR", "USD", "GBP", "CHF", "DKK", "NOK", "SEK", "CAD", "AUD"] as const;

interface Choices {
  language?: string;
  theme?: string;
  currency?: string;
}

function oneOf<Option>(options: readonly Option[], value: unknown): Option | undefined {
  return options.find((option) => option === value);
}

const store = new Stored("settings");

function storedChoices(): Choices {
  const stored = store.read();
  return {
    ...stored,
    language: textAt(stored, "language"),
    theme: textAt(stored, "theme"),
    currency: textAt(stored, "currency"),
  };
}

const choices = signal(storedChoices());
store.onChangeInOtherTab(() => {
  choices.value = storedChoices();
});

export function choose(change: Choices): void {
  choices.value = { ...choices.value, ...change };
  store.write({ ...choices.value });
}

export function eraseSettings(): void {
  store.erase();
  choices.value = {};
}

const browserLocale = navigator.languages.find((tag) => oneOf(LANGUAGES, tag.slice(0, 2)));

export const language = computed(
  () =>
    oneOf(LANGUAGES, route.value.query.get("lang")) ??
    oneOf(LANGUAGES, choices.value.language) ??
    oneOf(LANGUAGES, browserLocale?.slice(0, 2)) ??
    "en",
);

/** The browser's own variant of the language, such as nl-BE, if it has one. */
export const locale = computed(() => {
  const tag = browserLocale?.match(/^[a-z]{2}(-[A-Z]{2})?/)?.[0];
  return tag?.startsWith(language.value) ? tag : language.value;
});

/** What a stored plan of format version 1 was shown in. */
export const chosenCurrency = computed(() => oneOf(CURRENCIES, choices.value.currency));

/** That of the result on the page. */
export const currency = signal("EUR");

const darkScheme = matchMedia("(prefers-color-scheme: dark)");
const prefersDark = signal(darkScheme.matches);
darkScheme.addEventListener("change", () => {
  prefersDark.value = darkScheme.matches;
});

export const theme = computed(
  () =>
    oneOf(THEMES, route.value.query.get("theme")) ??
    oneOf(THEMES, choices.value.theme) ??
    (prefersDark.value ? "dark" : "light"),
);

effect(() => {
  document.documentElement.lang = language.value;
  document.documentElement.dataset.theme = theme.value;
});
