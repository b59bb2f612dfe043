import type { site as english } from "../en/site";

export const site: typeof english = {
  app: {
    pages: "Pagina's",
    myPension: "Mijn pensioen",
    light: "Schakel naar het lichte thema",
    dark: "Schakel naar het donkere thema",
    notFound: "Deze pagina bestaat niet",
    crashed: "Er ging iets mis op deze pagina. Je bewaarde plan is veilig: laad de pagina opnieuw.",
    newVersion: "Er staat een nieuwe versie van Glidelab klaar.",
    update: "Bijwerken",
    retry: "Probeer opnieuw",
    close: "Sluiten",
    cancel: "Annuleren",
    licences: "Licenties",
    footer:
      "Glidelab rekent op je eigen apparaat en verstuurt niets. De bedragen komen uit ons eigen model en zijn geen advies.",
  },
  status: {
    solving: "Aan het rekenen…",
    preview: "Voorlopig; we controleren het nog…",
    notPrinted: "We controleren deze cijfers nog. Druk zo meteen opnieuw af.",
    refining: "Eerste schatting; verfijnen…",
    done: "Bijgewerkt",
    stale: "Niet bijgewerkt: dit is de laatste goede uitkomst",
    staleShort: "Niet bijgewerkt",
  },
  field: {
    range: (label, typed, min, max, whole) =>
      `${typed && `${label} kan niet ‘${typed}’ zijn. `}Vul een ${whole ? "heel " : ""}getal in van ${min} tot ${max}.`,
    monthRange: (label, typed, min, max) =>
      `${typed && `${label} kan niet ‘${typed}’ zijn. `}Vul een maand en een jaar in, van ${min} tot ${max}.`,
    monthPattern: "mm-jjjj",
    shortAge: (years, months) => `${years}j\u00a0${months}m`,
    longAge: (years, months) => `${years} jaar en ${months} ${months === 1 ? "maand" : "maanden"}`,
    whichOne: "Wat bedoel je?",
    slider: (label) => `${label}, schuifje`,
    row: (n) => `Rij ${n}`,
    removeRow: (n) => `Verwijder rij ${n}`,
    addRow: "Voeg een rij toe",
    fromAge: "Vanaf leeftijd",
    percentage: "Percentage",
    refused: (label, typed) => `${label} kan niet ‘${typed}’ zijn.`,
    atMost: (most) => `Het mag hooguit ${most} zijn.`,
  },
  chart: {
    showTable: "Toon als tabel",
    showChart: "Toon als grafiek",
    saveImage: "Bewaar afbeelding",
  },
  share: {
    button: "Deel een link",
    explanation:
      "In de link staan alle cijfers die je hebt ingevuld; wie de link heeft, kan ze zien. Ze gaan niet langs een server.",
    localFile:
      "Je hebt Glidelab uit een bestand geopend, dus deze link werkt alleen op dit apparaat. Wil je je cijfers delen, bewaar ze dan als bestand.",
    link: "Link",
    copy: "Kopieer link",
    copied: "Gekopieerd.",
    copyByHand: "Selecteer de link en kopieer hem zelf.",
  },
  shared: {
    viewing: "Je bekijkt een gedeeld plan. Je eigen plan blijft zoals het is.",
    keep: "Maak dit mijn plan",
    back: "Terug naar mijn plan",
    cannotOpen: "De link gaat niet open, dus je ziet je eigen plan.",
  },
};
