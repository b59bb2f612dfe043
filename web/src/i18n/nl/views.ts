import type { views as english } from "../en/views";

export const views: typeof english = {
  views: {
    label: "Onderdelen van mijn pensioen",
    names: {
      overview: "Overzicht",
      enough: "Genoeg?",
      investing: "Beleggen",
      risks: "Risico's",
      compare: "Vergelijk",
      details: "Fases en aannames",
    },
    toEnough: "Kies je doel en kijk wanneer je kunt stoppen",
    toInvesting: "Bekijk wat jouw manier van beleggen doet",
    assumedPlan: "Onze aanname",
    missed: (amount) => `Met jouw profiel loop je ${amount} per maand mis.`,
    nothingMissed: "Met jouw profiel loop je niets mis.",
    nothingInvested:
      "Je pensioen wordt niet voor jouw risico belegd. Hier valt dus niets te kiezen.",
    fundRule: {
      title: "Zo belegt het fonds",
      caption: "Het deel van je vermogen dat met de beurs meebeweegt, per leeftijd.",
      own: "Het fonds",
      best: "Op jouw maat",
    },
    loss: {
      title: "Wat je misloopt met één vaste mix",
      caption: "Netto per maand, vergeleken met het beste profiel. Lager is beter.",
      stocks: "Deel in aandelen",
      fixed: "Eén vaste mix",
    },
    slope: {
      title: "Waarom minder aandelen als je ouder wordt?",
      chart: "Waar je pensioen uit bestaat",
      caption: "Zolang het meeste zeker is of nog wordt ingelegd, kan je pot meer risico hebben.",
      pensions: "AOW en opgebouwd pensioen",
      contributions: "Nog in te leggen",
      pot: "Je pot",
    },
    payouts: {
      title: "Een vast of een variabel pensioen?",
      worth: (amount) =>
        `Alles bij elkaar scheelt een variabel pensioen je ${amount} per maand met een vast pensioen. De bedragen zijn netto, in geld van nu.`,
      fixed: "Vast",
      variable: "Variabel",
      atFirst: "In het begin",
      at: (age) => `Op je ${age}e`,
      badAt: (age) => `Op je ${age}e, bij slecht weer`,
    },
    inflation: {
      title: "Wat loop ik mis door inflatie?",
      intro:
        "Dat je niets kunt kopen wat meestijgt, overlapt met de rest. Het zit niet in het totaal.",
      missed: "Je mist per maand",
      causes: {
        no_indexed_assets:
          "Je kunt geen obligaties of pensioen kopen die met de prijzen meestijgen",
        erosion: "Je vaste pensioenen worden minder waard",
        own_price_risk: "Jouw prijzen zijn onzekerder dan het gemiddelde",
        own_inflation: "Jouw prijzen stijgen sneller dan het gemiddelde",
      },
      ownPrices: "Jouw eigen prijzen",
      ownInflation: {
        label: "Stijging boven de gemiddelde inflatie",
        hint: "Per jaar. Je doel stijgt dan mee.",
      },
      priceRisk: {
        label: "Schommeling rond de gemiddelde inflatie",
        hint: "Per jaar. Chen (2019) schat 0,6% voor een groep zoals gepensioneerden.",
      },
      total:
        "Dat mis je gemiddeld als je met pensioen bent. Vaste pensioenen worden minder waard, en jouw prijzen wijken af van het gemiddelde.",
      shock: (amount) =>
        `Na één jaar zoals 2022 heb je tien jaar later nog eens ${amount} per maand minder.`,
      byCause: "Per oorzaak",
      chart: (amount) => `Wat een vaste ${amount} nog waard is`,
      high: "Hoge inflatie",
      low: "Lage inflatie",
    },
    survivors: {
      title: "Als een van ons overlijdt",
      story: (both, you, partner) =>
        `Met pensioen hebben jullie samen ${both} per maand. Blijf jij alleen achter, dan heb je ${you}. Voor je partner is dat ${partner}. Wie alleen woont, heeft ongeveer 70% nodig van wat een stel uitgeeft.`,
      onlyEntered:
        "Van opgebouwd pensioen loopt alleen het partnerpensioen door dat je invult. Het staat op je pensioenoverzicht.",
      notBefore:
        "Een uitkering bij overlijden vóór je pensioen zit hier niet in: vraag het je uitvoerder.",
    },
  },
};
