import type { fund as english } from "../en/fund";

export const fund: typeof english = {
  fund: {
    where: {
      label: "Waar je pensioen opbouwt",
      hint: "Een fonds vult zijn eigen regeling in. Wat je hieronder invult, gaat voor.",
    },
    individual: "Een eigen pot, zoals bij een verzekeraar",
    otherFund: "Een ander fonds met een solidaire regeling",
    thirdPillar: "Mijn eigen lijfrente of banksparen",
    converts: "Mijn fonds zet dit om in vermogen",
    convertsOn: "Omgezet in",
    uplift: "Verhoging door het fonds",
    potsTitle: "Andere potten",
    pots: { label: "Potten van eerdere banen", hint: "Daar komt geen inleg meer bij." },
    addPot: "Pot toevoegen",
    potAmount: "Vermogen",
    statementTitle: "Vergelijk met je overzicht",
    statementHint:
      "Vul alle drie de bedragen van deze regeling in, bruto per jaar, van laag naar hoog.",
    onStatement: (weather) => `Op je overzicht: ${weather.toLowerCase()}`,
    title: "Wat doet je fonds voor je?",
    cuts: (chance, size) =>
      `We verwachten dat je pensioen in ${chance} van de eerste twintig jaar omlaaggaat, met gemiddeld ${size}.`,
    reserveAdds: (share) =>
      `De reserve van het fonds vangt dalingen op. Voor jou is dat ${share} van je inkomen waard.`,
    reserveCosts: (share) =>
      `De reserve van het fonds vangt dalingen op, maar jij betaalt er meer aan mee dan je eraan hebt: ${share} van je inkomen.`,
    ruleFits: "Hoe het fonds per leeftijd belegt, past goed bij je.",
    ruleMisses: (amount) =>
      `Beleggen op jouw maat zou ${amount} per maand meer waard zijn. Daar kun je niet voor kiezen, dus je hoeft niets te doen.`,
    exampleTerms:
      "We weten niet hoe je fonds het rendement verdeelt. Daarom rekenen we met de regels van één voorbeeldfonds, Hoogovens.",
    checkTitle: "Je overzicht en onze bedragen, bruto per jaar",
    provider: "Overzicht",
    ours: "Glidelab",
    reasons: {
      none: "Ze verschillen minder dan een tiende.",
      monthly: "Je bedragen lijken maandbedragen. Vul ze per jaar in.",
      state_pension:
        "Op je overzicht lijkt de AOW mee te tellen. Onze bedragen zijn alleen van deze regeling.",
      assumed_terms:
        "Een deel van de regeling van je fonds hebben we geschat. Dat kan het verschil verklaren.",
      inputs: "Het verschil is groot. Controleer je vermogen, je loon en de premie.",
      scenarios:
        "De verwachte bedragen kloppen. Voor slecht en goed weer rekent je uitvoerder met andere scenario's.",
    },
    more: "De reserve en de beleggingen",
    ownTerms: "We rekenen met de regels die je voor je fonds hebt opgegeven.",
    pasteTerms: "Plak de toedeelregels van mijn fonds",
    dropTerms: "Gebruik de regels van het voorbeeldfonds",
  },
};
