import type { report as english } from "../en/report";

export const report: typeof english = {
  assumptions: {
    title: "Waar we van uitgaan",
    yourInput: "Wat je hebt ingevuld",
    intro:
      "Dit heb je niet opgegeven, dus wij hebben het ingevuld. Tik op een waarde om die te veranderen.",
    change: (label, value) => `${value}: verander ${label}`,
    none: "geen",
    plan: "Beleggingsprofiel",
    estimate: (amount) => `${amount} (schatting)`,
    forecast: (age) => `${age} (verwacht)`,
    fromAge: (value, age) => `${value} vanaf ${age}`,
    right: (amount, from, until, indexed, converts, forPartner) =>
      `${amount} per jaar${from === "0" ? "" : ` vanaf ${from}`}${until ? ` tot ${until}` : ""}, ${converts ? "wordt vermogen" : indexed ? "stijgt met de prijzen" : "vast"}${forPartner ? `, partnerpensioen ${forPartner}` : ""}`,
    leftOutTitle: "Wat niet in de cijfers zit",
    leftOut: [
      "Ontslag, ziekte en scheiding. We nemen je loopbaan zoals je die invulde.",
      "De waarde van je woning, en uitgaven die je niet hebt ingevuld.",
      "Nieuwe wetten, en regels van je uitvoerder die we niet kennen.",
    ],
    leftOutIn: {
      nl: "Aftrekposten zoals hypotheekrente, en toeslagen voor kinderen.",
      uk: "De Schotse belasting en inkomensafhankelijke uitkeringen. We rekenen met Nederlandse rente en levensverwachting.",
      none: "Alle belasting, en staatspensioen dat je niet zelf invult. Rente en levensverwachting zijn Nederlands.",
    },
    method:
      "We volgen je plan door duizenden mogelijke toekomsten voor rente, prijzen en beurs. Slecht weer, verwacht en goed weer zijn de 5e, 50e en 95e van elke honderd uitkomsten. Ze komen uit ons eigen model en wijken dus af van die van je uitvoerder. Dit is geen advies: overleg met je uitvoerder voordat je iets beslist.",
    marketTitle: "Rendement, rente en inflatie",
    otherMarket: (name) =>
      `Dit plan gebruikt de markt ‘${name}’, dus de bronnen hieronder gelden misschien niet.`,
    anchors: {
      inflation: {
        label: "Inflatie",
        hint: "Afgestemd op de scenarioset 2024 van De Nederlandsche Bank. Rentes en rendementen die je niet zelf invult, bewegen mee.",
      },
      stock_return: {
        label: "Rendement op aandelen",
        hint: "Per jaar op lange termijn, vóór kosten. Afgestemd op dezelfde set.",
      },
      stock_volatility: {
        label: "Schommeling van aandelen",
        hint: "Hoeveel het rendement in een jaar meestal afwijkt. Afgestemd op dezelfde set.",
      },
      long_run_yield: {
        label: "Tienjaarsrente op lange termijn",
        hint: "Afgestemd op dezelfde set.",
      },
      long_run_short_rate: {
        label: "Korte rente op lange termijn",
        hint: "Afgestemd op dezelfde set.",
      },
      ten_year_yield: {
        label: "Tienjaarsrente vandaag",
        hint: "Nederlandse staatsleningen op 30 oktober 2026: 3,45%.",
      },
    },
    lifeTitle: "Levensverwachting",
    mortality: {
      label: "Levensverwachting",
      hint: "Nederlandse mannen en vrouwen samen, in lijn met de prognose van de actuarissen.",
    },
    mortalities: {
      cohort: "Blijft stijgen",
      period: "Blijft zoals in 2019",
      none: "Iedereen haalt de hoogste leeftijd",
    },
    finalAge: {
      label: "Hoogste leeftijd",
      hint: "Tot deze leeftijd volgen we je inkomen en moet je spaargeld meegaan.",
    },
    patience: {
      label: "Later telt minder",
      hint: "Hoeveel minder elk later pensioenjaar voor je telt. Onze eigen keuze: 2%.",
    },
    fromFile: "Overzicht",
  },
  estimates: {
    inUse: (names) => `Dit plan gebruikt schattingen uit andere gegevens: ${names}.`,
    names: {
      market: "rendement en rente",
      mortality: "levensverwachting",
    },
    restore: "Gebruik de standaard",
  },
  conversion: {
    title: "We hebben dit plan omgezet",
    intro:
      "Het was gemaakt voor bruto bedragen bij het beste beleggingsprofiel. Nu zie je netto bedragen bij je eigen profiel. Kijk na wat we hebben aangenomen:",
    born: (month) => `Je bent geboren in ${month}. In het plan stond geen maand.`,
    assumed: [
      "Je woont alleen en betaalt zelf het gebruikelijke deel van de premie.",
      "Het pensioen van de overheid en de leeftijd daarvoor volgen de regels, tenzij je ze had aangepast.",
      "Opgebouwde pensioenen gaan in als je stopt, met een hoger of lager bedrag.",
    ],
    unplaced: (list) =>
      `Op deze pagina is geen plek voor: ${list}. Dat staat nog in het origineel, dat opent in het lab.`,
    names: {
      wageRisk: "onzekerheid van je loon",
      wageProfile: "een geschatte looncurve (we nemen geen groei)",
      priceDifferences: "prijsverschillen tussen landen en groepen",
      lumpSum: "de pot in één keer opnemen (we nemen een variabel pensioen)",
      constantRate: "het profiel voor een vaste rente (we nemen 100 min je leeftijd)",
      contribution: "een premie boven de wettelijke grens (we nemen de grens)",
      wageCap: "een hoogste loon boven de wettelijke grens (we nemen de grens)",
      finalAge: "een hoogste leeftijd buiten 50 tot 118 (we nemen de dichtstbijzijnde)",
    },
    inLab: "Open het origineel in het lab",
    pinInLab: (name) => `Open het origineel van ‘${name}’`,
    save: "Bewaar het origineel",
    fileName: "mijn-pensioen-origineel",
    confirm: "Ik heb dit nagekeken",
  },
  keeping: {
    title: "Bewaren en delen",
    intro: "Je plan staat alleen in deze browser.",
    notKept: "Deze cijfers verdwijnen als je weggaat. Bewaar ze als link of bestand.",
    mayBeCleared:
      "Je browser kan je plan wissen. Safari en iPhones kunnen dat al na een week zonder bezoek.",
    saveCopy: "Bewaar een kopie",
    save: "Bewaar als bestand",
    open: "Open een bestand",
    csv: "Exporteer naar spreadsheet",
    print: "Druk een rapport af",
    erase: "Wis mijn gegevens",
    eraseWarning:
      "Dit wist je plan, je varianten en je instellingen uit deze browser. Dat kun je niet ongedaan maken.",
    eraseNow: "Wis alles",
    fileName: "mijn-pensioen",
    opened: "Het bestand is geopend. Met Ongedaan krijg je je vorige plan terug.",
    cannotOpen: "Het bestand gaat niet open, en er is niets veranderd.",
    perMonth: (label, currency) => `${label} (${currency} per maand, geld van nu)`,
    fromMonth: "Vanaf",
    phase: "Fase",
    reportOf: (date) => `Pensioenrapport van ${date}`,
    isFrom: (month) =>
      `Dit plan is van ${month}. Werk het bij en kijk dan je loon, pot en spaargeld na. Eenmalige bedragen die voorbij zijn, vervallen dan.`,
    useRulesOf: (year) => `Gebruik de regels van ${year}`,
    usesRulesOf: (year) => `Het rekent met de belastingregels van ${year}.`,
    updateChanges: (now, newNow, pension, newPension) =>
      `Je netto inkomen nu gaat dan van ${now} naar ${newNow} per maand, en je verwachte pensioen van ${pension} naar ${newPension}.`,
    rulesOutdated: (year) =>
      `We rekenen met de belastingregels van ${year}. Die kunnen intussen veranderd zijn.`,
    rulesProvisional: (year) =>
      `We rekenen met de belastingregels van ${year}. Een deel van die cijfers is nog voorlopig.`,
    bringUpToDate: "Werk mijn leeftijd bij",
    storage: {
      unavailable:
        "Deze browser laat ons je plan niet bewaren. Alles werkt, maar bewaar het als bestand voor je weggaat.",
      full: "De opslag van deze browser is vol, dus je wijzigingen blijven niet bewaard. Bewaar je plan als bestand voor je weggaat.",
      damaged:
        "Je bewaarde plan is niet te lezen. We laten het staan en bewaren geen wijzigingen tot je je gegevens wist.",
      newer:
        "Je bewaarde plan komt uit een nieuwere Glidelab. We laten het staan en bewaren geen wijzigingen: laad de pagina opnieuw.",
    },
  },
};
