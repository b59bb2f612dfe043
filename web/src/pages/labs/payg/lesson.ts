import { type Lesson, tex } from "../shared/lesson";

export const paygLesson: Lesson = {
  model: "payg",
  title: ["The state pension as an asset", "Het staatspensioen als belegging"],
  citation: "Heeringa (2008), Optimal Life Cycle Investment with Pay-as-you-go Pension Schemes",
  paper: "heeringa-2008",
  question: [
    "How should a state pension change the way you invest your own savings?",
    "Wat moet een staatspensioen veranderen aan hoe je je eigen spaargeld belegt?",
  ],
  answer: [
    [
      "A state pension is wealth that you already hold: like wages if the tax is fixed, and like indexed bonds if the benefit is.",
      "Een staatspensioen is vermogen dat je al hebt: als loon wanneer de premie vaststaat, en als geïndexeerde obligaties wanneer de uitkering vaststaat.",
    ],
    [
      "It also crowds out saving, so in old age what is left of your own is best invested less cautiously.",
      "Het verdringt ook sparen, dus op je oude dag beleg je wat je zelf nog hebt het best minder voorzichtig.",
    ],
    [
      "It leaves a starter better off only with about four workers or more to each retiree.",
      "Een starter gaat er pas op vooruit bij ongeveer vier of meer werkenden per gepensioneerde.",
    ],
  ],
  start: { preset: "heeringa-2008" },
  equations: [
    {
      math: tex`W_a = F_a + H_a + P_a`,
      meaning: [
        "Total wealth at age a is savings F, the value H of future wages, and the value P of benefits less taxes.",
        "Het totale vermogen op leeftijd a is spaargeld F, de waarde H van toekomstig loon, en de waarde P van uitkeringen min premies.",
      ],
    },
    {
      math: tex`\alpha = \frac{1}{\gamma}\,\Sigma^{-1}(r - r_1)`,
      meaning: [
        "The best shares of total wealth never change. Savings must supply what wages and the pension do not already hold.",
        "De beste verdeling van het totale vermogen verandert nooit. Het spaargeld moet leveren wat loon en pensioen nog niet bevatten.",
      ],
    },
    {
      math: tex`b = k\,\tau\,w`,
      meaning: [
        "With k workers to a retiree, a tax τ on the wage w pays the benefit b. One scheme fixes τ, and the other b.",
        "Met k werkenden per gepensioneerde betaalt een premie τ op het loon w de uitkering b. Het ene stelsel legt τ vast, en het andere b.",
      ],
    },
  ],
  controls: [
    { path: "scheme.support_ratio", symbol: "k", slider: [1, 6, 0.1], assumed: "support_ratio" },
    { path: "scheme.tax_rate", symbol: "τ", slider: [0, 0.5, 0.01] },
    { path: "scheme.benefit", symbol: "b", slider: [0, 20, 0.5] },
    {
      path: "person.age",
      symbol: "a",
      slider: [25, 75, 1],
      carries: {
        path: "person.wealth",
        through: [
          [25, 1],
          [45, 100],
          [65, 300],
          [80, 20],
        ],
      },
    },
    { path: "person.risk_aversion", symbol: "γ", slider: [1, 15, 0.5] },
  ],
  experiments: [
    {
      id: "older",
      label: ["An older society", "Een oudere samenleving"],
      note: [
        "With two workers to a retiree, both schemes cost a starter much more.",
        "Met twee werkenden per gepensioneerde kosten beide stelsels een starter veel meer.",
      ],
      scenario: { scheme: { support_ratio: 2 } },
    },
    {
      id: "growing",
      label: ["A growing population", "Een groeiende bevolking"],
      note: [
        "With five workers to a retiree, both schemes pay for themselves.",
        "Met vijf werkenden per gepensioneerde verdienen beide stelsels zich terug.",
      ],
      scenario: { scheme: { support_ratio: 5 } },
    },
    {
      id: "halfway",
      label: ["Halfway through a career", "Halverwege de loopbaan"],
      note: [
        "At 45 the taxes paid are bygones, so abolishing either scheme would hurt.",
        "Op 45 zijn de betaalde premies verleden tijd, dus afschaffen van elk stelsel doet pijn.",
      ],
      scenario: { person: { age: 45, wealth: 100 } },
    },
    {
      id: "stock-like-wage",
      label: ["A stock-like wage", "Een loon als een aandeel"],
      note: [
        "Wages now carry more stock risk than is wanted, so the young sell stocks short.",
        "Het loon draagt nu meer aandelenrisico dan gewenst, dus jongeren gaan short in aandelen.",
      ],
      scenario: { income: { productivity_exposure: 0.08 } },
    },
    {
      id: "printed-rule",
      label: ["The printed consumption rule", "De gedrukte consumptieregel"],
      note: [
        "Equation 19 has a stray factor 2γ − 1. It makes people starve themselves and then feast.",
        "Vergelijking 19 heeft een verdwaalde factor 2γ − 1. Mensen hongeren daardoor eerst en schransen daarna.",
      ],
      scenario: { plan: { rule: "printed" } },
    },
  ],
  exercises: [
    {
      id: "four-workers",
      task: [
        "Take four workers to a retiree. Which scheme does a starter want?",
        "Neem vier werkenden per gepensioneerde. Welk stelsel wil een starter?",
      ],
      answer: [
        "The fixed tax, at {dc_effect:rate} against {db_effect:rate}. A fixed benefit needs {db_break_even_ratio:ratio} workers to break even.",
        "De vaste premie, met {dc_effect:rate} tegen {db_effect:rate}. Een vaste uitkering heeft {db_break_even_ratio:ratio} werkenden nodig om quitte te spelen.",
      ],
      scenario: { scheme: { support_ratio: 4 } },
    },
    {
      id: "half-tax",
      task: [
        "Halve the tax rate. What happens to its cost, and to the break-even ratio?",
        "Halveer het premietarief. Wat gebeurt er met de kosten, en met het omslagpunt?",
      ],
      answer: [
        "The effect halves, from {opening.dc_effect:rate} to {dc_effect:rate}. The ratio stays {dc_break_even_ratio:ratio}, because taxes and benefits shrink alike.",
        "Het effect halveert, van {opening.dc_effect:rate} naar {dc_effect:rate}. Het omslagpunt blijft {dc_break_even_ratio:ratio}, want premies en uitkeringen krimpen evenveel.",
      ],
      scenario: { scheme: { tax_rate: 0.1 } },
    },
    {
      id: "cautious",
      task: [
        "Raise risk aversion to 10. Does the scheme's cost change?",
        "Verhoog de risicoaversie naar 10. Veranderen de kosten van het stelsel?",
      ],
      answer: [
        "No, the effect stays {dc_effect:rate}: the market prices the scheme, whoever holds it. Stocks fall from {opening.stock_share:share} to {stock_share:share} of total wealth.",
        "Nee, het effect blijft {dc_effect:rate}: de markt prijst het stelsel, wie het ook heeft. Aandelen dalen van {opening.stock_share:share} naar {stock_share:share} van het totale vermogen.",
      ],
      scenario: { person: { risk_aversion: 10 } },
    },
  ],
  headlines: [
    {
      name: "dc_effect",
      label: ["Effect on consumption, fixed tax", "Effect op consumptie, vaste premie"],
      format: "rate",
    },
    {
      name: "db_effect",
      label: ["The same, fixed benefit", "Hetzelfde, vaste uitkering"],
      format: "rate",
    },
    {
      name: "support_ratio",
      label: ["Workers per retiree", "Werkenden per gepensioneerde"],
      format: "ratio",
    },
    {
      name: "dc_break_even_ratio",
      label: ["Needed to break even, fixed tax", "Nodig om quitte te spelen, vaste premie"],
      format: "ratio",
    },
    {
      name: "db_break_even_ratio",
      label: ["The same, fixed benefit", "Hetzelfde, vaste uitkering"],
      format: "ratio",
    },
    {
      name: "stock_share",
      label: ["Stocks, of total wealth", "Aandelen, van het totale vermogen"],
      format: "share",
    },
    { name: "indexed_share", label: ["Indexed bonds", "Geïndexeerde obligaties"], format: "share" },
    { name: "nominal_share", label: ["Nominal bonds", "Nominale obligaties"], format: "share" },
    {
      name: "plan_effect",
      label: ["The printed rule against the best", "De gedrukte regel tegenover de beste"],
      format: "share",
    },
  ],
};
