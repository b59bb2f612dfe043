import type { answers as english } from "../en/answers";

export const answers: typeof english = {
  weather: { bad: "Slecht weer", expected: "Verwacht", good: "Goed weer" },
  answer: {
    title: "Je pensioen per maand",
    titleTogether: "Jullie pensioen per maand",
    basis: "Na of vóór belasting",
    net: "Netto",
    gross: "Bruto",
    lead: (basis, age) => `${basis}, in geld van nu, als je ${age} bent`,
    leadRetired: (basis, years) => `${basis}, in geld van nu, over ${years} jaar`,
    now: { net: "Netto inkomen nu", gross: "Bruto nu, na eigen premie" },
    byPhase: "Verwacht in elke fase",
    odds: "De kans op minder dan bij slecht weer is 1 op 20, net als de kans op meer dan bij goed weer.",
    working: "De andere antwoorden komen eraan…",
    fall: (nextYear, later) =>
      `Bij slecht weer is je netto inkomen dan ${later} per maand lager dan nu. Na één jaar is het ${nextYear} lager.`,
    ownContribution: (paid, gain, bad, cost) =>
      `Je eigen ${paid} per maand levert hiervan ${gain} netto op (${bad} bij slecht weer). Het kost je nu ${cost} netto per maand.`,
    withSavings:
      "Spaargeld zit niet in deze bedragen. Het telt wel mee voor de vraag of het genoeg is.",
    estimated:
      "We hebben een pensioenpot geschat. Met het echte bedrag krijg je een beter antwoord.",
    benefits: (now, later) => `Hier komen toeslagen bij: nu ${now} per maand, en later ${later}.`,
    erodes: "Een deel stijgt niet mee met de prijzen, dus daar koop je elk jaar minder voor.",
    allowance: "Vakantiegeld is over de maanden verdeeld.",
    weighty: {
      contribution: (assumed, other, change) =>
        `We gaan uit van ${assumed} premie. Bij ${other} krijg je ${change}.`,
      indexed: (change) =>
        `We gaan ervan uit dat opgebouwd pensioen met de prijzen meestijgt. Zo niet, dan krijg je ${change}.`,
      plan: (change) =>
        `We weten niet hoe je pot is belegd. Met een offensief profiel verwachten we ${change}.`,
      more: (amount) => `${amount} per maand meer`,
      less: (amount) => `${amount} per maand minder`,
      check: "Kijk dit na",
    },
  },
  enough: {
    title: "Is het genoeg?",
    yes: "Ja",
    surely: "Ja, vrijwel zeker",
    close: "Net niet",
    no: "Nee",
    over: (share) => `meer dan ${share}`,
    under: (share) => `minder dan ${share}`,
    chance: (chance, target) =>
      `De kans dat je levenslang ${target} per maand kunt uitgeven, is ${chance}.`,
    runsShort: (age, amount) =>
      `We verwachten een tekort als je ${age} bent, van ongeveer ${amount} per maand.`,
    sustainable: (amount) => `Wat je kunt volhouden, is ${amount} per maand.`,
    needsSaving: "Het lukt alleen als je opzijzet wat je boven je doel ontvangt.",
    noTarget: "Vul een doel in om te zien of het genoeg is.",
    savingsCount: "Je spaargeld telt hier mee.",
    target: "Doel, netto per maand",
    nibud: (share) =>
      `Laat je dit leeg, dan nemen we ${share} van je netto inkomen nu: de vuistregel van het Nibud.`,
    shareOfNow: (share) =>
      `Laat je dit leeg, dan nemen we ${share} van je netto inkomen nu: een bekende vuistregel.`,
    allOfNow: "Laat je dit leeg, dan nemen we je netto inkomen nu.",
    closers: "Zo dicht je het gat",
    payMore: (amount, net) => `Leg ${amount} per maand meer in. Dat kost je ${net} netto.`,
    workUntil: (age) => `Werk door tot je ${age} bent.`,
    partnerPaysMore: (amount, net) =>
      `Je partner legt ${amount} per maand meer in. Dat kost ${net} netto.`,
    partnerWorksUntil: (age) => `Je partner werkt door tot de leeftijd van ${age}.`,
    noCloser: "Met meer inleg of langer werken haal je dit doel niet levenslang.",
    confidence: "Hoe zeker wil je zijn?",
    confidences: ["1 op 2", "3 op 4", "9 op 10"],
    apply: "Pas toe",
  },
  stopping: {
    title: "Wanneer kan ik stoppen?",
    partnersEarliest: (age, target) =>
      `Je partner is dan ${age}. Het is de eerste maand waarmee jullie levenslang ${target} per maand houden.`,
    earliest: (age, target) =>
      `Je bent dan ${age}. Het is de eerste maand waarmee je levenslang ${target} per maand houdt.`,
    never: (target) =>
      `Op geen enkele leeftijd die de regels toestaan kun je levenslang ${target} per maand uitgeven.`,
    table: "Inkomen per leeftijd waarop je stopt",
    caption: "Netto per maand, als alle pensioenen zijn ingegaan.",
    withPartner: "Het inkomen van je partner zit erin.",
    withSavings: "Spaargeld zit niet in de bedragen, maar telt wel mee voor ‘genoeg’.",
    choose: (age) => `Stop op ${age}`,
    stopAt: "Stoppen op",
    yours: "Jouw keuze",
  },
  savings: {
    title: "Hoe gaat het met mijn spaargeld?",
    filling: (target) => `Als je ${target} per maand uitgeeft:`,
    table: "Spaargeld bij drie soorten weer",
    atRetirement: "Als je stopt",
    runOut: "Op bij leeftijd",
    never: "nooit",
    left: "Over aan het eind",
    chart: {
      title: "Je spaargeld",
      caption: "In geld van nu. Negen van de tien uitkomsten liggen in de band.",
    },
  },
  phases: {
    title: "Elke fase, aan het begin",
    kind: (kind, isCouple) =>
      ({
        working: "Aan het werk",
        partly_retired: isCouple ? "Deels met pensioen" : "Werk en pensioen",
        early_retired: "Gestopt, nog niet alles ingegaan",
        survivor: "Een van jullie alleen",
      })[kind] ?? "Met pensioen",
    from: (age) => `Vanaf ${age}`,
    since: (month, age) => `Vanaf ${month}, leeftijd ${age}`,
    sources: {
      wage: "Werk, na eigen premie",
      rights: "Opgebouwd pensioen",
      pot_pension: "Pensioen uit de pot",
    },
    deducted: "Belasting",
    net: "Netto per maand",
    fromSavings: "Uit spaargeld",
  },
  charts: {
    age: "Leeftijd",
    yourAge: "Jouw leeftijd",
    stocks: "Aandelen",
    bonds: "Obligaties",
    best: "Beste profiel",
    yours: "Jouw profiel",
    target: "Doel",
    income: {
      title: "Je inkomen door de jaren",
      caption: "Verwacht netto inkomen per maand, in geld van nu, per bron.",
    },
    pot: {
      title: "Pensioenpot",
      caption: "In geld van nu. Negen van de tien uitkomsten liggen in de band.",
    },
    glidePath: {
      title: "Aandelen per leeftijd",
      caption:
        "Sleep een bolletje om je profiel te veranderen. In het gekleurde vlak mis je hooguit 0,5%.",
    },
  },
  plan: {
    title: "Wat loop ik mis met mijn beleggingsprofiel?",
    choose: "Hoe is je pot belegd?",
    chooseForPartner: "Hoe is de pot van je partner belegd?",
    names: {
      unknown: "Weet ik niet",
      defensive: "Defensief: van 60% naar 10%",
      lifeCycle: "Neutraal: van 85% naar 20%",
      offensive: "Offensief: van 100% naar 50%",
      rule100: "Aandelen: 100 min mijn leeftijd",
      rule120: "Aandelen: 120 min mijn leeftijd",
      balanced: "Altijd 60% aandelen",
      cautious: "Altijd 20% aandelen",
      stocks: "Alles in aandelen",
      own: "Zelf invullen, per leeftijd",
    },
    profiles: { defensive: "Defensief", lifeCycle: "Neutraal", offensive: "Offensief" },
    unnamed:
      "Kies hieronder hoe elke pot is belegd, of versleep de lijn. Dan zie je wat je misloopt. Tot die tijd rekenen we met 100 min je leeftijd in aandelen.",
    meaning: (share) =>
      `Zoveel meer is het beste profiel je waard, met mee- en tegenvallers erbij. Dat is ${share} van je inkomen als je met pensioen bent.`,
    compared: "De profielen naast elkaar",
    costs: "Je mist",
    tableHint:
      "Alles netto per maand. Wat je mist, is vergeleken met het beste profiel, over je hele pensioen.",
    ourProfiles:
      "Defensief, neutraal en offensief zijn onze eigen voorbeelden van wat uitvoerders aanbieden.",
    addProfile: "Vergelijk de profielen van mijn uitvoerder",
    removeProfile: (name) => `Verwijder ${name}`,
    profileName: (n) => `Profiel ${n}`,
    fromFile: "Het profiel dat ik opende",
    byAge: "Jouw profiel per leeftijd",
    byAgeHint:
      "Tussen twee leeftijden schuift de mix gelijkmatig. Wat niet in aandelen of obligaties zit, is spaargeld.",
    theRest: "rest",
    aMonth: "per maand",
    paste: {
      title: "Plak de tabel van mijn uitvoerder",
      hint: "Plak de tabel met de kopjes: een regel per leeftijd of per aantal jaren tot pensioen, en de percentages.",
      example: "Leeftijd  Aandelen  Obligaties\n45        85%       15%\n67        20%       80%",
      name: "Naam van het profiel",
      columns: "Zo telt elke kolom mee",
      assets: {
        unknown: "Kies",
        stocks: "Aandelen",
        bonds: "Obligaties",
        cash: "Spaargeld",
        ignore: "Laat weg",
        profile: "Aandelen in een profiel",
        excess: "Overrendement",
        protection: "Beschermingsrendement",
      },
      understood: "Wat we lazen",
      use: "Gebruik dit profiel",
      problems: {
        empty: () => "Geen enkele regel begint met een leeftijd en een percentage.",
        unreadable: (line) =>
          `‘${line}’ is geen leeftijd met evenveel percentages als de eerste regel.`,
        age: (line) =>
          `‘${line}’ heeft een leeftijd buiten 15 tot 120. Zijn het jaren tot pensioen, zet dat dan in een kopregel.`,
        share: (line) => `In ‘${line}’ moeten de percentages samen tussen 0% en 100% liggen.`,
        repeated: (line) => `‘${line}’ herhaalt een leeftijd.`,
        columns: () =>
          "Het is niet duidelijk welke kolommen aandelen zijn en welke obligaties. Kies dat hieronder.",
        rises: () =>
          "Zo gelezen stijgt het deel in aandelen met de leeftijd. Dat is ongewoon: kijk hieronder na wat de kolommen tellen.",
        profiles: () =>
          "In deze tabel staan meer profielen. We vergelijken ze, en daarna kun je er een kiezen.",
        solidarity: () =>
          "Dit zijn de toedeelregels van een solidaire regeling. We gaan er dan van uit dat jij die regeling hebt.",
      },
      firstColumn: "De eerste kolom telt",
      counts: {
        ages: "Leeftijden",
        years: "Jaren tot pensioen",
        months: "Maanden tot pensioen",
        birth_years: "Geboortejaren",
      },
      column: (number) => `Kolom ${number}`,
      leftOut: (quoted) => `We laten ‘${quoted}’ weg: volgens ons is dat geen deel van je pot.`,
      itRises: "Het stijgt echt",
    },
    bestProfile: (name, missed) =>
      `Van de vergeleken profielen past ‘${name}’ het best bij je. Daarmee mis je ${missed} per maand.`,
    adopt: (name) => `Kies ${name}`,
    stocksAt: (age) => `Aandelen op je ${age}e`,
    editTable: "Typ de percentages",
    whosePot: "Pot van",
    myPot: "Mijn pot",
    partnersPot: "Pot van mijn partner",
  },
  levers: {
    title: "Wat telt het zwaarst?",
    caption:
      "Wat elke verandering doet met je verwachte netto pensioen per maand, en wat die kost.",
    inBadWeather: (change) => `Bij slecht weer: ${change}.`,
    kinds: {
      work_year_longer: {
        name: () => "Een jaar langer werken",
        price: () => "Je bent een jaar later vrij.",
      },
      stop_year_earlier: {
        name: () => "Een jaar eerder stoppen",
        price: () => "Je bent een jaar eerder vrij.",
      },
      pay_100_more: {
        name: (amount) => `${amount} per maand meer inleggen`,
        price: (now) => `Het kost nu ${now} netto per maand.`,
      },
      no_fixed_contribution: {
        name: () => "Stoppen met de eigen extra inleg",
        price: (now) => `Je verliest pensioen en houdt nu ${now} netto per maand over.`,
      },
      half_fee: {
        name: () => "De helft minder kosten",
        price: () => "Gratis, als je je uitvoerder kunt kiezen.",
      },
      best_glide_path: {
        name: () => "Het beste profiel in plaats van het mijne",
        price: () => "Gratis, maar het risico verandert.",
      },
    },
    saving: {
      title: (amount) => `Waar doet ${amount} netto per maand het meest?`,
      caption:
        "Wat je daarmee na je pensioen elke maand meer kunt uitgeven: verwacht, en met een kans van 9 op 10. Door het belastingvoordeel gaat er meer in de pot, maar daar staat het vast en wordt het anders belegd.",
      table: "De pot tegenover spaargeld",
      head: ["Inleg", "Verwacht", "9 op 10"],
      pot: "Pensioenpot",
      savings: "Spaargeld",
    },
    fold: "Veranderingen en wat ze doen",
  },
  worlds: {
    title: "Hoe zeker is dit?",
    intro: "Je verwachte netto pensioen per maand als het anders loopt dan wij aannemen.",
    table: "Het pensioen in andere werelden",
    head: ["Eerst", "Na 10 jaar"],
    gain: "Beste profiel geeft",
    names: {
      as_given: "Zoals wij aannemen",
      lower_stock_returns: "Aandelen leveren 2 punten per jaar minder op",
      high_inflation: "De inflatie blijft 2 punten hoger",
      low_rates: "De rente blijft 1,5 punt lager",
      crash: "Aandelen dalen 40% vlak voor je pensioen, of nu als het al loopt",
      rates_stay: "De rente blijft zo hoog als nu",
      inflation_spike: "Een jaar met 10% inflatie, vlak nadat je pensioen ingaat",
      longer_life: "Iedereen leeft zo'n vijf jaar langer",
    },
    survives: "In al deze werelden is het beste profiel nog steeds minstens zo goed als het jouwe.",
    fails: (worlds) => `Het advies geldt niet overal. Je eigen profiel is beter bij: ${worlds}.`,
    longerLife:
      "Als iedereen langer leeft, loopt opgebouwd pensioen langer door. Eerder laten ingaan kost dan minder per jaar, en als vermogen is het meer waard. Daarom stijgt je bedrag hier. Een fonds kan de pensioenen verlagen om dat te betalen.",
  },
  scenarios: {
    title: "Reken met andere scenario's",
    intro:
      "Pensioenuitvoerders rekenen met de scenarioset van De Nederlandsche Bank. Ons model is daarop afgestemd. Je kunt ook met dat bestand zelf rekenen, met een eigen tabel of met cijfers uit het verleden. De bestanden blijven op je apparaat en gelden tot je de pagina opnieuw laadt.",
    choose: "Kies scenariobestanden",
    reading: "De scenario's worden gelezen",
    cannotRead: "Met deze scenario's kunnen we niet rekenen.",
    chosen: "Je hebt eigen scenario's gekozen.",
    inUse: (count, name) => `Deze bedragen komen uit ${count} scenario's in ${name}.`,
    leave: "Terug naar ons model",
  },
  risk: {
    title: "Hoeveel risico past bij mij?",
    types: ["veel risico", "vrij veel risico", "niet te veel risico", "weinig risico"],
    intro: (type) =>
      `We gaan er nu van uit dat je ${type} wilt nemen. Met drie keuzes weten we het beter.`,
    outcome: (type) =>
      `Uit je keuzes blijkt dat je ${type} wilt nemen. Het beste profiel past daar nu bij.`,
    question: (n, of) => `Keuze ${n} van ${of}. Welk pensioen per maand heb je liever, levenslang?`,
    sure: "zeker",
    either: (low, high) => `${low} of ${high}`,
    gamble: "kop of munt",
    start: "Maak drie keuzes",
    again: "Kies opnieuw",
  },
  whatIfs: {
    title: "Vergelijk varianten",
    intro: "Zet deze situatie vast en verander iets. Dan zie je wat dat je hele leven scheelt.",
    pin: "Zet deze situatie vast",
    full: "Er staan er drie: verwijder er eerst één",
    now: "Nu",
    name: (n) => `Variant ${n}`,
    nameOf: (n) => `Naam van variant ${n}`,
    use: "Gebruik",
    remove: "Verwijder",
    mine: "Mijn plan",
    same: "Hetzelfde als je plan.",
    table: "Het verschil per fase",
    benefits: "en aan toeslagen",
    inBadWeather: "Pensioen bij slecht weer",
    chart: {
      title: "Je inkomen in elke variant",
      caption: "Verwacht netto inkomen per maand, in geld van nu.",
    },
    dayLess: {
      label: "Een dag minder werken vanaf",
      compare: "Vergelijk een dag minder",
      name: (age) => `Dag minder vanaf ${age}`,
    },
  },
};
