import type { Messages } from "./en";

export const nl: Messages = {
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
    labsLanguage: "De labs zijn in het Engels, net als de artikelen waar ze over gaan.",
    licences: "Licenties",
    footer:
      "Glidelab rekent op je eigen apparaat en verstuurt niets. De bedragen komen uit ons eigen model, zijn vóór belasting en zijn geen advies.",
  },
  status: {
    solving: "Aan het rekenen…",
    refining: "Eerste schatting; verfijnen…",
    done: "Bijgewerkt",
    stale: "Niet bijgewerkt: dit is de laatste goede uitkomst",
    staleShort: "Niet bijgewerkt",
  },
  field: {
    range: (label, typed, min, max, whole) =>
      `${typed && `${label} kan niet ‘${typed}’ zijn. `}Vul een ${whole ? "heel " : ""}getal in van ${min} tot ${max}.`,
    whichOne: "Wat bedoel je?",
    slider: (label) => `${label}, schuifje`,
    row: (n) => `Rij ${n}`,
    removeRow: (n) => `Verwijder rij ${n}`,
    addRow: "Voeg een rij toe",
    fromAge: "Vanaf leeftijd",
    percentage: "Percentage",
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
  weather: { bad: "Slecht weer", expected: "Verwacht", good: "Goed weer" },
  answer: {
    title: "Je pensioen per maand",
    lead: (age) => `${age ? `Op je ${age}e, in` : "In"} geld van nu, vóór belasting`,
    state: "AOW",
    rest: "Eigen pensioen",
    odds: "Als het belegd wordt zoals het best bij je past. De kans op minder dan bij slecht weer is 1 op 20, net als de kans op meer dan bij goed weer.",
    bridge: (age, amount) =>
      `Je AOW van ${amount} begint op je ${age}e; tot dan springt je pot bij.`,
    erodes: "Dit pensioen stijgt niet mee met de prijzen, dus je koopt er elk jaar minder voor.",
    lumpSum: "Dit plan neemt de hele pot in één keer op; je ziet een twaalfde daarvan.",
  },
  inputs: {
    title: "Over jou",
    example: "Voorbeeld: vul zelf in",
    undo: "Ongedaan",
    reset: "Opnieuw",
    birthYear: "Geboortejaar",
    wage: "Brutoloon per jaar",
    pot: "Pensioenpot",
    contribution: {
      label: "Premie",
      hint: "Van jou en je werkgever samen, over je loon boven de franchise.",
    },
    retirementAge: "Pensioenleeftijd",
  },
  settings: {
    pensionsTitle: "AOW en andere pensioenen",
    statePension: {
      label: "AOW per jaar",
      hint: "Met vakantiegeld, januari 2026: € 20.929 als je alleen woont, € 14.379 per persoon als je samenwoont.",
    },
    statePensionAge: {
      label: "AOW-leeftijd",
      hint: "67 in 2026 en 67¼ vanaf 2028. Daarna stijgt die met de levensverwachting, dus vul de jouwe in.",
    },
    otherPensions: {
      label: "Elders opgebouwd pensioen",
      hint: "Wat je al hebt opgebouwd buiten de pot hierboven.",
      add: "Voeg een pensioen toe",
      amount: "Per jaar",
      untilAge: "Tot leeftijd",
      forLife: "levenslang",
      indexed: "Stijgt mee met de prijzen",
    },
    workTitle: "Werk en loon",
    workShare: {
      label: "Deeltijdpercentage",
      hint: "Werk je in deeltijd, vul dan hierboven je voltijdloon in. 0% is een loopbaanonderbreking.",
    },
    varyWork: "Plan deeltijdjaren of een onderbreking",
    growth: {
      label: "Loongroei",
      hint: "Per jaar, boven op de inflatie. Commissie Parameters 2022: 0,4%.",
    },
    wageRisk: {
      label: "Onzekerheid van je loon",
      hint: "Hoeveel je loon in een jaar kan afwijken. Bij 0% staat je loopbaan vast.",
    },
    schemeTitle: "Je regeling",
    payout: {
      label: "Uitkering",
      hint: "Wat je met je pot koopt als je stopt. Elke uitkering is levenslang.",
    },
    payouts: {
      real_annuity: "Vast, stijgt met de prijzen",
      nominal_annuity: "Vast, elk jaar hetzelfde bedrag",
      variable_annuity: "Variabel, blijft belegd",
      lump_sum: "Alles in één keer",
    },
    fee: {
      label: "Kosten",
      hint: "Per jaar, als deel van je pot. Zie het kostenoverzicht van je uitvoerder.",
    },
    franchise: {
      label: "Franchise",
      hint: "Over dit deel van je loon gaat geen premie. Ministerie van SZW, 2026: € 19.172.",
    },
    wageCap: {
      label: "Hoogste loon dat meetelt",
      hint: "Daarboven gaat geen premie. Ministerie van SZW, 2026: € 137.800.",
    },
    varyContribution: "Laat de premie afhangen van de leeftijd",
    bondKind: {
      label: "Obligaties",
      hint: "Leningen aan overheden: het veiligere deel van je beleggingen.",
    },
    bondKinds: { nominal: "Gewone", index_linked: "Gekoppeld aan de prijzen" },
    maturity: {
      label: "Looptijd van de obligaties",
      hint: "Lange obligaties beschermen je pensioen beter tegen een dalende rente.",
    },
    years: "jaar",
    youTitle: "Voorzichtigheid en munt",
    caution: {
      label: "Voorzichtigheid",
      hint: "Van 1, gedurfd, tot 15, heel voorzichtig. De vragen verderop kunnen dit voor je invullen.",
    },
    currency: {
      label: "Munt",
      hint: "Alleen het teken verandert. Bedragen worden niet omgerekend.",
    },
  },
  charts: {
    age: "Leeftijd",
    stocks: "Aandelen",
    bonds: "Obligaties",
    cash: "Spaargeld",
    best: "Beste pad",
    yours: "Jouw plan",
    pension: {
      title: "Tijdens je pensioen",
      caption:
        "Je pensioen per maand op elke leeftijd, in geld van nu. Negen van de tien uitkomsten liggen in de band.",
    },
    glidePath: {
      title: "Je beste beleggingspad",
      caption: (now, later, age) =>
        `Zo is je pot op elke leeftijd het best belegd: nu ${now} in aandelen, en op je ${age}e gemiddeld ${later}.`,
    },
    plan: {
      title: "Aandelen per leeftijd",
      caption: "Het deel van je pot in aandelen volgens jouw plan, naast het beste pad.",
    },
  },
  plan: {
    title: "Wat kost mijn plan mij?",
    choose: "Hoe is je pot nu belegd?",
    names: {
      rule100: "Aandelen: 100 min mijn leeftijd",
      rule120: "Aandelen: 120 min mijn leeftijd",
      lifeCycle: "Lifecycle: van 85% naar 20%",
      balanced: "Altijd 60% aandelen",
      cautious: "Altijd 20% aandelen",
      stocks: "Alles in aandelen",
      own: "Zelf invullen, per leeftijd",
    },
    fromFile: "Het plan dat ik opende",
    none: "Kies een plan",
    byAge: "Jouw plan per leeftijd",
    byAgeHint:
      "Tussen twee leeftijden schuift de mix gelijkmatig. Wat niet in aandelen of obligaties zit, is spaargeld.",
    theRest: "rest",
    aMonth: "per maand",
    asGood: "Jouw plan is net zo goed als het beste.",
    meaning: (share) =>
      `Zoveel meer is het beste pad je waard dan jouw plan, als zeker pensioen. Goede en slechte uitkomsten wegen mee naar je voorzichtigheid. Dat is ${share} van je pensioen.`,
    makeUp: (points) => `Met ${points} procentpunt meer premie maak je dat goed.`,
    compared: "Pensioen per maand bij het beste pad en bij jouw plan",
    paste: {
      title: "Plak de tabel van mijn uitvoerder",
      hint: "Eén regel per leeftijd: de leeftijd, het deel in aandelen en, als je dat hebt, het deel in obligaties.",
      example: "Leeftijd  Aandelen  Obligaties\n45        85%       15%\n67        20%       80%",
      understood: "Wat we lazen",
      use: "Gebruik dit plan",
      problems: {
        empty: () => "Geen enkele regel begint met een leeftijd en een percentage.",
        unreadable: (line) =>
          `‘${line}’ is geen leeftijd met evenveel percentages als de eerste regel.`,
        age: (line) =>
          `‘${line}’ heeft een leeftijd buiten 15 tot 120. Zijn het jaren tot pensioen, zet dat dan in een kopregel.`,
        share: (line) => `In ‘${line}’ moeten de percentages samen tussen 0% en 100% liggen.`,
        repeated: (line) => `‘${line}’ herhaalt een leeftijd.`,
        columns: () =>
          "Het is niet duidelijk welke kolommen aandelen zijn en welke obligaties. Noem ze Aandelen, Obligaties of Spaargeld.",
      },
    },
  },
  estimates: {
    inUse: (names) => `Dit plan gebruikt schattingen uit andere gegevens: ${names}.`,
    names: {
      market: "rendement en rente",
      wages: "loongroei per leeftijd",
      mortality: "levensverwachting",
    },
    restore: "Gebruik de standaard",
  },
  levers: {
    title: "Wat telt het zwaarst?",
    caption: "Wat elke verandering je waard is, als extra zeker pensioen per maand.",
    change: "Verandering",
    worth: "Per maand",
    names: {
      work_a_year_longer: "Een jaar langer werken",
      contribute_a_point_more: "Eén procentpunt meer premie",
      halve_the_fee: "De kosten halveren",
      best_glide_path: "Het beste pad in plaats van mijn plan",
      hedge_inflation: "Volledige dekking tegen inflatie",
    },
  },
  risk: {
    title: "Hoeveel risico past bij mij?",
    types: ["gedurfd", "vrij gedurfd", "voorzichtig", "heel voorzichtig"],
    intro: (type, level) =>
      `We gaan nu uit van het profiel ‘${type}’ (voorzichtigheid ${level}). Drie keuzes in je eigen bedragen zeggen meer.`,
    outcome: (type, level) =>
      `Bij je keuzes past het profiel ‘${type}’ (voorzichtigheid ${level}). Je pensioen en beleggingspad volgen dat nu.`,
    question: (n, of) => `Keuze ${n} van ${of}. Welk pensioen per maand heb je liever, levenslang?`,
    sure: "zeker",
    either: (low, high) => `${low} of ${high}`,
    gamble: "kop of munt",
    start: "Maak drie keuzes",
    again: "Kies opnieuw",
  },
  whatIfs: {
    title: "Vergelijk varianten",
    intro: "Zet deze situatie vast, verander iets, en zie de pensioenen per maand naast elkaar.",
    pin: "Zet deze situatie vast",
    full: "Er staan er drie: verwijder er eerst één",
    now: "Nu",
    name: (n) => `Variant ${n}`,
    nameOf: (n) => `Naam van variant ${n}`,
    planCost: "Kosten van mijn plan",
    byAge: "per leeftijd",
    actions: "Acties",
    use: "Gebruik",
    remove: "Verwijder",
  },
  overview: {
    button: "Importeer Mijnpensioenoverzicht",
    title: "Dit staat in je overzicht",
    incomplete:
      "Dit overzicht is onvolledig: niet elke uitvoerder heeft geantwoord. Er kan een pensioen ontbreken.",
    statePension: (age) => (age ? `AOW vanaf ${age} jaar` : "AOW, al ingegaan"),
    single: (amount) => `Alleenstaand: ${amount} per jaar`,
    together: (amount) => `Samenwonend: ${amount} per jaar`,
    noStatePension: "In het bestand staat geen AOW, dus die blijft zoals je hem had.",
    rights: "Tot nu toe opgebouwd",
    rightsHint:
      "Aangevinkte pensioenen tellen boven op je pot. Vink het pensioen uit dat bij je pot hoort, anders telt het dubbel.",
    unnamed: "Uitvoerder zonder naam",
    payment: (amount, from, until) =>
      `${amount} per jaar vanaf ${from ?? "nu"}${until ? ` tot ${until}` : ""}`,
    probablyPot: "Dit is een belegd pensioen, dus misschien de pot die je hebt ingevuld.",
    indexed: "Deze pensioenen stijgen mee met de prijzen",
    replaces: "Dit vervangt de andere pensioenen die je had ingevuld.",
    privacy:
      "We bewaren alleen bedragen en leeftijden, geen namen of nummers. In het bestand staat geen pot: die vul je zelf in.",
    confirm: "Gebruik deze cijfers",
    unchanged: "Er is niets veranderd.",
  },
  assumptions: {
    title: "Waar we van uitgaan",
    paragraphs: [
      "We berekenen voor elke leeftijd de beste mix van aandelen, obligaties en spaargeld, en proberen die uit in tienduizenden mogelijke toekomsten voor rente, prijzen en beurs. Slecht weer, verwacht en goed weer zijn de 5e, 50e en 95e van elke honderd uitkomsten.",
      "Bedragen zijn vóór belasting en in geld van nu: je koopt ervoor wat je er nu voor koopt. Ze komen uit ons eigen model en wijken dus af van die van je uitvoerder. Dit is geen advies.",
    ],
    marketTitle: "Rendement, rente en inflatie",
    otherMarket: (name) =>
      `Dit plan gebruikt de markt ‘${name}’, dus de bronnen hieronder gelden misschien niet.`,
    anchors: {
      inflation: {
        label: "Inflatie",
        hint: "Commissie Parameters 2022: 2%. Rentes en rendementen die je niet zelf invult, bewegen mee.",
      },
      stock_return: {
        label: "Rendement op aandelen",
        hint: "Per jaar op lange termijn, na beleggingskosten. Commissie Parameters 2022: 5,2%.",
      },
      stock_volatility: {
        label: "Schommeling van aandelen",
        hint: "Hoeveel het rendement in een jaar meestal afwijkt. Commissie Parameters 2022: 20%.",
      },
      long_run_yield: {
        label: "Tienjaarsrente op lange termijn",
        hint: "Commissie Parameters 2022: 2%.",
      },
      long_run_short_rate: {
        label: "Korte rente op lange termijn",
        hint: "Onze eigen keuze: 1,5%.",
      },
      ten_year_yield: {
        label: "Tienjaarsrente vandaag",
        hint: "Begint op het langetermijnniveau. Hoe de rente beweegt: Commissie Parameters 2019.",
      },
    },
    lifeTitle: "Levensverwachting en prijzen",
    mortality: {
      label: "Levensverwachting",
      hint: "Nederlandse mannen en vrouwen samen, uit de Human Mortality Database, 1970 tot 2019.",
    },
    mortalities: {
      cohort: "Blijft stijgen",
      period: "Blijft zoals in 2019",
      none: "Iedereen haalt de hoogste leeftijd",
    },
    finalAge: {
      label: "Hoogste leeftijd",
      hint: "De laatste leeftijd waarop pensioen wordt betaald.",
    },
    patience: {
      label: "Ongeduld",
      hint: "Hoeveel minder elk later pensioenjaar voor je telt. Onze eigen keuze: 2%.",
    },
    countryPrices: {
      label: "Nederlandse tegen Europese prijzen",
      hint: "Hoeveel die in een jaar uiteenlopen. Chen, Beetsma en van Wijnbergen, 2019: 0,72%.",
    },
    groupPrices: {
      label: "Prijzen van ouderen tegen werkenden",
      hint: "Hetzelfde, voor wat elke groep koopt. Zelfde studie: 0,6%.",
    },
  },
  keeping: {
    title: "Bewaren en delen",
    intro: "Je plan staat alleen in deze browser.",
    notKept: "Deze cijfers verdwijnen als je weggaat. Bewaar ze als link of bestand.",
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
    perMonth: (label, currency) => `${label} (${currency} per maand, geld van nu, vóór belasting)`,
    fromYear: (year) =>
      `Dit plan is van ${year}. Werk je leeftijd bij en kijk dan je loon en pot na.`,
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
  problems: {
    load_failed: "Een deel van de rekenhulp kon niet worden geladen. Controleer je verbinding.",
    worker_failed: "De berekening stopte onverwacht. Je invoer is veilig.",
    out_of_memory: "Dit apparaat had te weinig geheugen. Je invoer is veilig.",
    unsupported_browser:
      "Deze browser is te oud voor de rekenhulp. Nodig is Chrome 110, Firefox 115, Safari 16.4 of nieuwer.",
    damaged_link: "Hij is onvolledig of veranderd; vraag er opnieuw om.",
    newer_version: "Dit komt uit een nieuwere versie van Glidelab.",
    too_large: "Dit is te groot.",
    malformed_json: "Dit is geen scenario van Glidelab.",
    unknown_field: "Een instelling is onbekend.",
    unknown_choice: "Een keuze is onbekend.",
    missing_field: "Er ontbreekt een instelling.",
    not_applicable: "Een instelling is niet van toepassing.",
    wrong_type: "Een instelling heeft de verkeerde vorm.",
    out_of_range: "Een getal is te groot of te klein.",
    inconsistent: "Twee instellingen gaan niet samen.",
    impossible_market: "Een markt met deze cijfers kan niet bestaan.",
    no_means:
      "Zonder vermogen en zonder inkomen valt er niets te rekenen. Vul een pot, een loon of een pensioen in.",
    not_computable: "Samen zijn deze cijfers te extreem om mee te rekenen.",
    age_rounded:
      "We rekenen in hele jaren, dus elke leeftijd is afgerond op het dichtstbijzijnde jaar.",
    years_without_income:
      "Zonder pot heb je helemaal geen inkomen tot je andere pensioenen ingaan.",
    solver_check:
      "We konden onze eigen berekening voor deze cijfers niet bevestigen en tonen daarom geen bedragen. Minder extreme cijfers, zoals minder voorzichtigheid, helpen meestal.",
    bridge_falls_short:
      "Je pot is misschien te klein om de AOW te vervangen tot die ingaat. Je hebt die eerste jaren dan minder inkomen.",
    not_converged:
      "De zoektocht naar de beste mix is hier en daar vroeg gestopt. Er bestaat misschien een iets betere.",
    not_an_overview: "Dit is niet de JSON- of XML-download van mijnpensioenoverzicht.nl.",
    empty_overview: "In dit overzicht staat geen ouderdomspensioen.",
    bad_overview_value: "In dit overzicht staat een getal dat niet kan kloppen.",
  },
};
