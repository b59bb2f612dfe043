import type { JsonObject } from "../../../engine/types";
import { type Lesson, tex } from "../shared/lesson";
import { STANDARD_PROBLEM } from "./standard-problem";

function bonds(kind: string, ...maturities: number[]): JsonObject {
  return { bonds: maturities.map((maturity) => ({ kind, maturity })) };
}

/** The lifetime losses of the paper's table 2, by risk aversion. */
export const PAPERS_LOSSES: [riskAversion: number, loss: number][] = [
  [3, 0.0005],
  [5, 0.0025],
  [7, 0.006],
  [10, 0.0607],
];

export const lifecycleLesson: Lesson = {
  model: "lifecycle",
  title: ["Inflation that cannot be hedged", "Inflatie die niet af te dekken is"],
  citation:
    "Chen, Beetsma and van Wijnbergen (2019), Unhedgeable Inflation Risk within Pension Schemes",
  paper: "chen-2019",
  question: [
    "What does it cost a saver that no bond follows the prices they really pay?",
    "Wat kost het een spaarder dat geen obligatie de prijzen volgt die hij echt betaalt?",
  ],
  answer: [
    [
      "A wage keeps up with those prices and savings do not, so saving for old age gets riskier, and the loss grows with risk aversion.",
      "Een loon houdt die prijzen bij en spaargeld niet. Sparen voor later wordt dus riskanter, en het verlies groeit met de risicoaversie.",
    ],
    [
      "The paper puts it at 0.25% of lifetime consumption, and at 6% for the very cautious. We find about 0.03% and 0.1%.",
      "Het artikel komt op 0,25% van de consumptie over het leven, en op 6% voor wie heel voorzichtig is. Wij vinden ongeveer 0,03% en 0,1%.",
    ],
  ],
  start: { preset: "chen-2019" },
  equations: [
    {
      math: tex`\max\; \mathrm{E}\sum_{t=a}^{T} \beta^{\,t-a}\,\frac{c_t^{1-\gamma}}{1-\gamma}`,
      meaning: [
        "From age a on, the saver chooses consumption c and a portfolio. Risk aversion γ says how much a bad year hurts.",
        "Vanaf leeftijd a kiest de spaarder consumptie c en een portefeuille. De risicoaversie γ zegt hoeveel pijn een slecht jaar doet.",
      ],
    },
    {
      math: tex`w_{t+1} = (w_t + y_t - c_t)\,R_{t+1}\,e^{-u_{t+1}}`,
      meaning: [
        "What is left of wealth w and wage y earns the real return R, and loses the inflation u that no bond pays.",
        "Wat overblijft van vermogen w en loon y verdient het reële rendement R, en verliest de inflatie u die geen obligatie vergoedt.",
      ],
    },
    {
      math: tex`u_t = \sigma_u\,\varepsilon_t \pm \tfrac{1}{2}\,\sigma_E\,\eta_t`,
      meaning: [
        "It has a shock for everyone, and one that drives workers' and retirees' prices apart. Small drift terms are left out here.",
        "Die inflatie heeft een schok voor iedereen, en een die de prijzen van werkenden en gepensioneerden uiteendrijft. Kleine drifttermen zijn hier weggelaten.",
      ],
    },
  ],
  controls: [
    { path: "person.risk_aversion", symbol: "γ", slider: [1, 10, 0.5] },
    { path: "inflation.unhedgeable_volatility", symbol: "σu", slider: [0, 0.03, 0.0002] },
    { path: "inflation.group_volatility", symbol: "σE", slider: [0, 0.03, 0.0002] },
    {
      path: "person.age",
      symbol: "a",
      slider: [20, 80, 1],
      carries: {
        path: "person.wealth",
        through: [
          [25, 0],
          [65, 12],
          [85, 2],
        ],
      },
    },
    { path: "person.wealth", symbol: "w", slider: [0.25, 20, 0.25] },
    { path: "market.preset" },
    { path: "plan" },
  ],
  experiments: [
    {
      id: "through-2022",
      label: ["With the inflation of 2022", "Met de inflatie van 2022"],
      note: [
        "The paper's data end before 2022. On Dutch against euro-area inflation for 1999 to 2023 (World Bank), our estimator finds a price risk of 0.99%, and 0.90% up to 2017; the paper has 0.72%. The loss grows by about a third.",
        "De gegevens van het artikel stoppen vóór 2022. Op de Nederlandse inflatie tegenover die van het eurogebied van 1999 tot 2023 (Wereldbank) vindt onze schatter een prijsrisico van 0,99%, en tot 2017 0,90%; het artikel heeft 0,72%. Het verlies groeit met ongeveer een derde.",
      ],
      scenario: { inflation: { unhedgeable_volatility: 0.0099 } },
    },
    {
      id: "cautious",
      label: ["A very cautious saver", "Een heel voorzichtige spaarder"],
      note: [
        "At risk aversion 10 the two sources still simply add up. The paper has 1.09% and 1.05% making 6.07%.",
        "Bij risicoaversie 10 tellen de twee bronnen nog gewoon op. In het artikel maken 1,09% en 1,05% samen 6,07%.",
      ],
      scenario: { person: { risk_aversion: 10 } },
    },
    {
      id: "retiree",
      label: ["A retiree", "Een gepensioneerde"],
      note: [
        "Someone who is 65 today has no wage to lean on, and loses over twice as much as a starter. The paper's claim on retirement, which we do not confirm, is of another measure: those years as seen at 25.",
        "Wie nu 65 is, heeft geen loon om op te leunen, en verliest ruim twee keer zoveel als een starter. De stelling van het artikel over de pensioenjaren, die wij niet bevestigen, gaat over een andere maat: die jaren gezien vanaf 25.",
      ],
      scenario: { person: { age: 65, wealth: 12 } },
    },
    {
      id: "nominal-bonds",
      label: ["Only nominal bonds", "Alleen nominale obligaties"],
      note: [
        "Without index-linked bonds, certainty-equivalent consumption falls by far more than unhedgeable inflation costs.",
        "Zonder geïndexeerde obligaties daalt de zekerheidsequivalente consumptie veel meer dan niet af te dekken inflatie kost.",
      ],
      scenario: bonds("nominal", 5, 30),
    },
    {
      id: "realistic-wage",
      label: ["A realistic wage", "Een realistisch loon"],
      note: [
        "Section 5.4: the wage rises with age, has yearly shocks, and misses a year's surprise inflation. The loss stays under 0.1%.",
        "Paragraaf 5.4: het loon stijgt met de leeftijd, heeft jaarlijkse schokken en mist een jaar onverwachte inflatie. Het verlies blijft onder 0,1%.",
      ],
      scenario: { preset: "chen-2019-wage", income: { indexation: 0 } },
    },
    {
      id: "fixed-contribution",
      label: ["A fixed contribution", "Een vaste premie"],
      note: [
        "Section 6: saving 7.9% of the wage whatever happens leaves no way to adjust, and the loss is larger than with free saving.",
        "Paragraaf 6: wie altijd 7,9% van het loon spaart, kan niet bijsturen, en verliest meer dan bij vrij sparen.",
      ],
      scenario: { preset: "chen-2019-wage", scheme: { contribution_rate: 0.079 } },
    },
    {
      id: "deflated",
      label: ["A wage on euro-area prices", "Een loon op Europese prijzen"],
      note: [
        "If the wage follows only the hedgeable index, workers bear the risk too, and the loss is about five times as large.",
        "Als het loon alleen de afdekbare index volgt, dragen werkenden het risico ook, en is het verlies ongeveer vijf keer zo groot.",
      ],
      scenario: { preset: "chen-2019-deflated" },
    },
    {
      id: "higher-premium",
      label: ["Higher stock premium", "Hogere aandelenpremie"],
      note: [
        "Appendix B.2, here with 7% instead of 5.23%: more stocks through life.",
        "Bijlage B.2, hier met 7% in plaats van 5,23%: meer aandelen door het leven heen.",
      ],
      scenario: { market: { stock_premium: 0.07 } },
    },
    {
      id: "calmer-rates",
      label: ["Calmer interest rates", "Rustiger rente"],
      note: [
        "Appendix B.2, here with half the short rate's loadings: bonds then earn less, and certainty-equivalent consumption falls.",
        "Bijlage B.2, hier met de halve ladingen van de korte rente: obligaties leveren dan minder op, en de zekerheidsequivalente consumptie daalt.",
      ],
      scenario: { market: { short_rate_loadings: [0.0073, -0.0005, 0.006] } },
    },
    {
      id: "ten-year",
      label: ["5 and 10-year bonds", "Obligaties van 5 en 10 jaar"],
      note: [
        "Appendix B.2: with a 10-year bond in place of the 30-year one, the portfolio's duration is shorter.",
        "Bijlage B.2: met een obligatie van 10 jaar in plaats van 30 is de duration van de portefeuille korter.",
      ],
      scenario: bonds("index_linked", 5, 10),
    },
    {
      id: "five-year",
      label: ["3 and 5-year bonds", "Obligaties van 3 en 5 jaar"],
      note: [
        "Appendix B.2: the 5-year bond is now the longest, and takes over.",
        "Bijlage B.2: de obligatie van 5 jaar is nu de langste, en neemt het over.",
      ],
      scenario: bonds("index_linked", 3, 5),
    },
    ...STANDARD_PROBLEM,
  ],
  exercises: [
    {
      id: "double-risk",
      task: [
        "Double both price risks. Does the loss double?",
        "Verdubbel beide prijsrisico's. Verdubbelt het verlies?",
      ],
      answer: [
        "No, it about quadruples: the effect goes from {opening.inflation_effect:effect} to {inflation_effect:effect}. A small risk costs in proportion to its variance.",
        "Nee, het verviervoudigt ongeveer: het effect gaat van {opening.inflation_effect:effect} naar {inflation_effect:effect}. Een klein risico kost naar rato van zijn variantie.",
      ],
      scenario: { inflation: { unhedgeable_volatility: 0.0144, group_volatility: 0.012 } },
    },
    {
      id: "indifferent",
      task: [
        "Slide the age to 65, and the group price risk to zero. At which risk aversion does inflation cost this retiree nothing?",
        "Schuif de leeftijd naar 65, en het prijsrisico per groep naar nul. Bij welke risicoaversie kost inflatie deze gepensioneerde niets?",
      ],
      answer: [
        "At 2, where the effect is {inflation_effect:effect}. The shock multiplies the discount factor by exp(σ²(1 − γ)(2 − γ)/2).",
        "Bij 2, waar het effect {inflation_effect:effect} is. De schok vermenigvuldigt de discontofactor met exp(σ²(1 − γ)(2 − γ)/2).",
      ],
      scenario: {
        person: { age: 65, wealth: 12, risk_aversion: 2 },
        inflation: { group_volatility: 0 },
      },
    },
    {
      id: "age-rule",
      task: [
        "Which costs more: unhedgeable inflation, or following the rule of 100 minus age?",
        "Wat kost meer: niet af te dekken inflatie, of de regel van 100 min leeftijd volgen?",
      ],
      answer: [
        "The rule, by far: {plan_effect:rate} against {inflation_effect:effect}.",
        "De regel, en ruim: {plan_effect:rate} tegen {inflation_effect:effect}.",
      ],
      scenario: { plan: { rule: "100-minus-age" } },
    },
  ],
  headlines: [
    {
      name: "inflation_effect",
      label: ["Effect of unhedgeable inflation", "Effect van niet af te dekken inflatie"],
      format: "effect",
    },
    {
      name: "cec",
      label: [
        "Certainty-equivalent consumption, in wages",
        "Zekerheidsequivalente consumptie, in lonen",
      ],
      format: "amount",
    },
    {
      name: "inflation_effect_retired",
      label: ["On retirement, as seen today", "Op de pensioenjaren, gezien vanaf nu"],
      format: "effect",
    },
    {
      name: "consumption_now",
      label: ["Consumption this year, in wages", "Consumptie dit jaar, in lonen"],
      format: "amount",
    },
    { name: "stock_share_now", label: ["Stocks this year", "Aandelen dit jaar"], format: "share" },
    {
      name: "plan_effect",
      label: ["The plan against the best", "Het profiel tegenover het beste"],
      format: "rate",
    },
  ],
};
