import { type Lesson, tex } from "../shared/lesson";

const ALL_SHOCKS = { fund: { shocks: "all" } };

export const fundLesson: Lesson = {
  model: "fund",
  title: [
    "A collective fund with indexed debt",
    "Een collectief fonds met geïndexeerde obligaties",
  ],
  citation:
    "Beetsma and Bucciol (2010), The Consequences of Indexed Debt for Welfare and Funding Ratios in the Dutch Pension System",
  paper: "beetsma-2010",
  reading: "beetsma-2010-one-year",
  question: [
    "Is a pension fund steadier if its bonds follow prices, wages or longevity?",
    "Is een pensioenfonds stabieler als zijn obligaties de prijzen, de lonen of de levensduur volgen?",
  ],
  answer: [
    [
      "Against price shocks alone, price-indexed bonds make it much steadier than one-year bonds do. Wage and longevity bonds do not help against their own shocks.",
      "Bij alleen prijsschokken maken prijsgeïndexeerde obligaties het veel stabieler dan eenjarige obligaties. Loon- en langlevenobligaties helpen niet tegen hun eigen schokken.",
    ],
    [
      "Under all shocks the gain is small, because interest rates and stocks matter far more. Ten-year nominal bonds even hedge those better.",
      "Bij alle schokken is de winst klein, want rente en aandelen tellen veel zwaarder. Nominale obligaties van tien jaar dekken die zelfs beter af.",
    ],
  ],
  start: { preset: "beetsma-2010-one-year", fund: { debt: "price", shocks: "price" } },
  equations: [
    {
      math: tex`F_t = \frac{A_t}{L_t}`,
      meaning: [
        "The funding ratio is assets over the rights earned so far, valued at market rates.",
        "De dekkingsgraad is het vermogen gedeeld door de opgebouwde rechten, gewaardeerd tegen de marktrente.",
      ],
    },
    {
      math: tex`\Delta A = C - B + (z\,r^{e} + (1-z)\,r^{b})\,A`,
      meaning: [
        "Contributions C come in and pensions B go out. A share z is in stocks, and the rest in nominal or indexed bonds with the same mean return.",
        "Premies C komen binnen en pensioenen B gaan eruit. Een deel z zit in aandelen, en de rest in nominale of geïndexeerde obligaties met hetzelfde gemiddelde rendement.",
      ],
    },
    {
      math: tex`M' = (1+m)(1 + \kappa \pi + \iota (g - \pi))\,M`,
      meaning: [
        "Rights M follow prices π and wages g as far as the board allows, and m is a cut. Workers also earn new rights.",
        "Rechten M volgen de prijzen π en de lonen g zo ver als het bestuur toestaat, en m is een korting. Werkenden bouwen ook nieuwe rechten op.",
      ],
    },
    {
      math: tex`F_t < 125\% \;\Rightarrow\; \hat F_{t+K} \ge 125\%`,
      meaning: [
        "Below 125%, the board takes the mildest steps that would restore the fund in K years if no shock came. Below 105% a shorter plan may cut rights.",
        "Onder 125% neemt het bestuur de mildste stappen die het fonds zonder schokken in K jaar herstellen. Onder 105% mag een korter plan rechten korten.",
      ],
    },
  ],
  controls: [
    { path: "fund.stock_share", symbol: "z", slider: [0, 1, 0.05] },
    { path: "fund.debt" },
    { path: "fund.shocks" },
    { path: "fund.long_recovery", symbol: "K", slider: [5, 25, 1] },
    { path: "fund.nominal_bond" },
    { path: "fund.restoration_order" },
    { path: "fund.deadline" },
    { path: "person.age", slider: [0, 99, 1] },
    { path: "person.income_group", slider: [1, 10, 1] },
    { path: "person.history" },
  ],
  experiments: [
    {
      id: "all-shocks",
      label: ["All shocks", "Alle schokken"],
      note: [
        "Table 4: the spread is about 24%. Price-indexed debt takes under two points off it, and most members gain.",
        "Tabel 4: de spreiding is ongeveer 24%. Prijsgeïndexeerd papier haalt er minder dan twee punten af, en de meeste deelnemers winnen.",
      ],
      scenario: ALL_SHOCKS,
    },
    {
      id: "ten-year",
      label: ["Ten-year bonds", "Obligaties van tien jaar"],
      note: [
        "Equation 11's bonds hedge interest rates. Under all shocks, swapping them for indexed debt unsettles the fund.",
        "De obligaties van vergelijking 11 dekken de rente af. Bij alle schokken wordt het fonds onrustiger als het ze ruilt voor geïndexeerd papier.",
      ],
      scenario: { fund: { shocks: "all", nominal_bond: "ten_year" } },
    },
    {
      id: "wage-bonds",
      label: ["Wage bonds", "Loonobligaties"],
      note: [
        "Section 4.2: rights follow wages only in part, so bonds that follow them in full unsettle the fund.",
        "Paragraaf 4.2: rechten volgen de lonen maar deels, dus obligaties die ze helemaal volgen maken het fonds onrustiger.",
      ],
      scenario: { fund: { debt: "wage", shocks: "wage" } },
    },
    {
      id: "longevity-bonds",
      label: ["Longevity bonds", "Langlevenobligaties"],
      note: [
        "Section 4.3: the fund moves by less than 1% either way. The paper finds that these bonds steady it; we do not.",
        "Paragraaf 4.3: het fonds beweegt hoe dan ook minder dan 1%. Het artikel vindt dat deze obligaties het stabieler maken; wij niet.",
      ],
      scenario: { fund: { debt: "longevity", shocks: "demographic" } },
    },
    {
      id: "fewer-stocks",
      label: ["Fewer stocks", "Minder aandelen"],
      note: [
        "Beyond the paper: 25% stocks against 50%, under all shocks. The fund earns less, so the contribution is higher.",
        "Buiten het artikel: 25% aandelen tegen 50%, bij alle schokken. Het fonds verdient minder, dus de premie is hoger.",
      ],
      scenario: {
        fund: { debt: "nominal", shocks: "all", stock_share: 0.25 },
        benchmark: { stock_share: 0.5 },
      },
    },
    {
      id: "retire-later",
      label: ["Retire at 67", "Met pensioen op 67"],
      note: [
        "Beyond the paper: 67 against 65. Most members gain, but the model puts no value on leisure.",
        "Buiten het artikel: 67 tegen 65. De meeste deelnemers winnen, maar het model hecht geen waarde aan vrije tijd.",
      ],
      scenario: {
        fund: { debt: "nominal", shocks: "all", retirement_age: 67 },
        benchmark: { retirement_age: 65 },
      },
    },
  ],
  exercises: [
    {
      id: "share-of-prices",
      task: [
        "Switch on all shocks. How much of the spread came from prices?",
        "Zet alle schokken aan. Hoeveel van de spreiding kwam door de prijzen?",
      ],
      answer: [
        "Little. With nominal debt it is {benchmark_funding_ratio_spread:share} under all shocks, and {opening.benchmark_funding_ratio_spread:share} under price shocks alone.",
        "Weinig. Met nominaal papier is zij {benchmark_funding_ratio_spread:share} bij alle schokken, en {opening.benchmark_funding_ratio_spread:share} bij alleen prijsschokken.",
      ],
      scenario: ALL_SHOCKS,
    },
    {
      id: "contribution-first",
      task: [
        "Switch on all shocks. Then let the board raise the contribution before it limits indexation. Who pays for that?",
        "Zet alle schokken aan. Laat het bestuur daarna eerst de premie verhogen en dan pas de indexatie beperken. Wie betaalt dat?",
      ],
      answer: [
        "Workers: the mean contribution rises from {opening.mean_contribution_rate:share} to {mean_contribution_rate:share}. Rights keep {mean_price_indexation:share} of inflation instead of {opening.mean_price_indexation:share}.",
        "Werkenden: de gemiddelde premie stijgt van {opening.mean_contribution_rate:share} naar {mean_contribution_rate:share}. Rechten krijgen {mean_price_indexation:share} van de inflatie in plaats van {opening.mean_price_indexation:share}.",
      ],
      from: ALL_SHOCKS,
      scenario: { fund: { shocks: "all", restoration_order: "contribution-indexation-cut" } },
    },
    {
      id: "rolling",
      task: [
        "Switch on all shocks. Then let every plan start anew each year. What does the fund gain, and what does it give up?",
        "Zet alle schokken aan. Laat daarna elk plan elk jaar opnieuw beginnen. Wat wint het fonds, en wat levert het in?",
      ],
      answer: [
        "It cuts in {cut_probability:share} of years instead of {opening.cut_probability:share}, but is below 105% in {underfunding_probability:share} instead of {opening.underfunding_probability:share}.",
        "Het kort in {cut_probability:share} van de jaren in plaats van {opening.cut_probability:share}, maar zit in {underfunding_probability:share} onder 105% in plaats van {opening.underfunding_probability:share}.",
      ],
      from: ALL_SHOCKS,
      scenario: { fund: { shocks: "all", deadline: "rolling" } },
    },
  ],
  headlines: [
    {
      name: "funding_ratio_spread",
      label: ["Spread of the funding ratio", "Spreiding van de dekkingsgraad"],
      format: "share",
    },
    {
      name: "benchmark_funding_ratio_spread",
      label: ["The same in the benchmark fund", "Hetzelfde in het vergelijkingsfonds"],
      format: "share",
    },
    {
      name: "funding_ratio_variation",
      label: [
        "Its standard deviation, over its mean",
        "Standaardafwijking gedeeld door gemiddelde",
      ],
      format: "share",
    },
    {
      name: "underfunding_probability",
      label: ["Years below the lower threshold", "Jaren onder de ondergrens"],
      format: "share",
    },
    {
      name: "mean_contribution_rate",
      label: ["Mean contribution", "Gemiddelde premie"],
      format: "share",
    },
    {
      name: "mean_price_indexation",
      label: ["Inflation made good", "Vergoede inflatie"],
      format: "share",
    },
    {
      name: "cut_probability",
      label: ["Years with a cut", "Jaren met een korting"],
      format: "share",
    },
    { name: "runs", label: ["Runs so far", "Simulaties tot nu toe"], format: "count" },
  ],
};
