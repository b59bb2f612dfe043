import type { JsonObject } from "../../../engine/types";
import { type Lesson, tex } from "../shared/lesson";

const LUMP_SUM: JsonObject = { person: { wealth: 1, risk_aversion: 10 }, income: { wage: 0 } };

function exposedWage(stock_exposure: number): JsonObject {
  return { income: { stock_exposure, volatility: 0 } };
}

export const dcLesson: Lesson = {
  model: "dc",
  title: ["The best glide path", "Het beste beleggingsprofiel"],
  citation:
    "Meeuwis (2013), The Impact of Stochastic Interest Rates in a Defined Contribution Pension Scheme",
  paper: "meeuwis-2013",
  question: [
    "How should a pension pot be invested when interest rates move too?",
    "Hoe beleg je een pensioenpot als ook de rente beweegt?",
  ],
  answer: [
    [
      "Future contributions are like a bond, so the young hold only stocks and shift out of them as the pot grows.",
      "Toekomstige premies lijken op een obligatie. Jongeren houden daarom alleen aandelen, en bouwen die af als de pot groeit.",
    ],
    [
      "They shift into long bonds and not cash, because those hedge the price of the annuity.",
      "Ze schuiven naar lange obligaties en niet naar kas, want die dekken de prijs van de lijfrente af.",
    ],
    [
      "If bond returns can be predicted, timing them matters more than age does.",
      "Als obligatierendementen voorspelbaar zijn, telt timing zwaarder dan leeftijd.",
    ],
    [
      "At 60 this member holds 22% stocks, and My pension advises far more. There, a state pension is a large safe part of income, and the pot stays invested after retirement.",
      "Op 60 heeft deze deelnemer 22% aandelen, en Mijn pensioen adviseert veel meer. Daar is de AOW een groot, zeker deel van het inkomen, en blijft de pot na pensionering belegd.",
    ],
  ],
  start: { preset: "meeuwis-2013", plan: { rule: "100-minus-age" } },
  equations: [
    {
      math: tex`\max\; \mathrm{E}\,\frac{(W_T / A_T)^{1-\gamma}}{1-\gamma}`,
      meaning: [
        "The pot W buys a pension at the annuity price A, which depends on interest rates then.",
        "De pot W koopt een pensioen tegen de lijfrenteprijs A, die afhangt van de rente op dat moment.",
      ],
    },
    {
      math: tex`W_{t+1} = (W_t + p_t Y_t)\,R_{t+1},\quad t \ge a`,
      meaning: [
        "From age a on, a share p of the wage Y goes in. Only the mix behind the return R is chosen, without borrowing.",
        "Vanaf leeftijd a gaat een deel p van het loon Y erin. Alleen de mix achter het rendement R is te kiezen, zonder te lenen.",
      ],
    },
    {
      math: tex`\log \frac{Y_{t+1}}{Y_t} = g_t + k\,\varepsilon^{S}_{t+1} + u_{t+1}`,
      meaning: [
        "A share k of the stock market's surprise passes into the wage, beside its growth g and a shock u of its own.",
        "Een deel k van de verrassing op de beurs werkt door in het loon, naast de groei g en een eigen schok u.",
      ],
    },
  ],
  controls: [
    { path: "person.risk_aversion", symbol: "γ", slider: [1, 15, 0.5] },
    { path: "person.age", symbol: "a", slider: [20, 60, 1] },
    { path: "income.stock_exposure", symbol: "k", slider: [-0.2, 0.2, 0.01] },
    { path: "market.preset" },
    { path: "scheme.payout" },
    { path: "plan" },
  ],
  experiments: [
    {
      id: "state-pension",
      label: ["As on My pension", "Zoals bij Mijn pensioen"],
      note: [
        "With a state pension of one starting wage, and a pot that stays invested, the best share at 60 is over one and a half times the thesis's 22%.",
        "Met een staatspensioen van één startloon, en een pot die belegd blijft, is het beste deel op 60 ruim anderhalf keer de 22% van de scriptie.",
      ],
      scenario: { income: { state_pension: 1 }, scheme: { payout: "variable_annuity" } },
    },
    {
      id: "age-rule",
      label: ["The best by age alone", "Het beste op leeftijd alleen"],
      note: [
        "The rule of 100 minus age costs several percent. The best that a provider could offer by age alone costs under 1%.",
        "De regel van 100 min leeftijd kost enkele procenten. Het beste dat een uitvoerder op leeftijd alleen kan bieden, kost minder dan 1%.",
      ],
      scenario: {
        plan: { rule: "100-minus-age" },
        analysis: { best_by_age: true, implied_risk_aversion: true },
      },
    },
    {
      id: "stock-like-wage",
      label: ["A stock-like wage", "Een loon als een aandeel"],
      note: [
        "Figure 11: if the wage moves with stocks, the young hold bonds.",
        "Figuur 11: als het loon met aandelen meebeweegt, houden jongeren obligaties.",
      ],
      scenario: exposedWage(0.2),
    },
    {
      id: "constant-rates",
      label: ["Constant rates", "Vaste rente"],
      note: [
        "Figure 1: with a real rate of 2% for ever, that rule is almost the best.",
        "Figuur 1: met voor altijd 2% reële rente is die regel bijna de beste.",
      ],
      scenario: {
        market: {
          preset: "constant",
          real_rate: 0.02,
          stock_premium: 0.0558,
          stock_volatility: 0.227,
        },
        income: { volatility: 0 },
        plan: { rule: "constant-rate" },
      },
    },
    {
      id: "constant-rate-rule",
      label: ["The constant-rate rule", "De regel voor vaste rente"],
      note: [
        "Chapter 2's rule ignores interest-rate risk, and holds cash where long bonds belong.",
        "De regel van hoofdstuk 2 negeert renterisico, en houdt kas waar lange obligaties horen.",
      ],
      scenario: { plan: { rule: "constant-rate" } },
    },
    {
      id: "no-annuity",
      label: ["No wage, no annuity", "Geen loon, geen lijfrente"],
      note: [
        "Figure 8, at risk aversion 10: bonds give way to cash as the date nears.",
        "Figuur 8, bij risicoaversie 10: obligaties maken plaats voor kas als de datum nadert.",
      ],
      scenario: { ...LUMP_SUM, scheme: { payout: "lump_sum" } },
    },
    {
      id: "annuity",
      label: ["No wage, with annuity", "Geen loon, met lijfrente"],
      note: [
        "Figure 9, at risk aversion 10: the annuity keeps long bonds useful to the end.",
        "Figuur 9, bij risicoaversie 10: door de lijfrente blijven lange obligaties tot het eind nuttig.",
      ],
      scenario: LUMP_SUM,
    },
    {
      id: "no-own-risk",
      label: ["No risk of your own", "Geen eigen loonrisico"],
      note: [
        "Figure 10: without idiosyncratic wage risk, the glide path hardly changes.",
        "Figuur 10: zonder eigen loonrisico verandert het profiel nauwelijks.",
      ],
      scenario: exposedWage(0.02),
    },
    {
      id: "predictable",
      label: ["Predictable bond returns", "Voorspelbare obligatierendementen"],
      note: [
        "Chapter 8, along four histories: with a high short rate a starter holds only bonds, and with a low one none.",
        "Hoofdstuk 8, langs vier geschiedenissen: bij een hoge korte rente houdt een starter alleen obligaties, en bij een lage geen.",
      ],
      scenario: { preset: "meeuwis-4", analysis: { state_paths: true } },
    },
  ],
  exercises: [
    {
      id: "bolder",
      task: [
        "Lower risk aversion to 2. What happens to the typical pension, and to the bad one?",
        "Verlaag de risicoaversie naar 2. Wat gebeurt er met het gewone pensioen, en met het slechte?",
      ],
      answer: [
        "The median rises from {opening.pension_p50:amount} to {pension_p50:amount} starting wages, and the 5th percentile falls from {opening.pension_p5:amount} to {pension_p5:amount}.",
        "De mediaan stijgt van {opening.pension_p50:amount} naar {pension_p50:amount} startlonen, en het 5e percentiel daalt van {opening.pension_p5:amount} naar {pension_p5:amount}.",
      ],
      scenario: { person: { risk_aversion: 2 } },
    },
    {
      id: "only-cash",
      task: [
        "A member keeps the whole pot in cash. How much more must they pay in to make up for it?",
        "Een deelnemer houdt de hele pot in kas. Hoeveel meer premie is nodig om dat goed te maken?",
      ],
      answer: [
        "Against the best plan, cash changes the certainty-equivalent pension by {plan_effect:share}. It takes a further {plan_extra_contribution_rate:share} of the wage each year.",
        "Tegenover het beste profiel verandert kas het zekerheidsequivalente pensioen met {plan_effect:share}. Daarvoor is elk jaar nog {plan_extra_contribution_rate:share} van het loon nodig.",
      ],
      scenario: { plan: { rule: "fixed", stocks: 0, bonds: 0 } },
    },
    {
      id: "late-start",
      task: [
        "Start at 45 with an empty pot. Why does this member still hold only stocks?",
        "Begin op 45 met een lege pot. Waarom houdt deze deelnemer toch alleen aandelen?",
      ],
      answer: [
        "The first contribution is {financial_share:share} of their total wealth. The rest is future contributions, which are like a bond.",
        "De eerste premie is {financial_share:share} van het totale vermogen. De rest bestaat uit toekomstige premies, en die lijken op een obligatie.",
      ],
      scenario: { person: { age: 45 } },
    },
  ],
  headlines: [
    {
      name: "plan_effect",
      label: ["The plan against the best", "Het profiel tegenover het beste"],
      format: "rate",
    },
    {
      name: "cec",
      label: [
        "Certainty-equivalent pension, in starting wages",
        "Zekerheidsequivalent pensioen, in startlonen",
      ],
      instead: [
        "scheme.payout",
        "lump_sum",
        [
          "Certainty-equivalent lump sum, in starting wages",
          "Zekerheidsequivalent bedrag ineens, in startlonen",
        ],
      ],
      format: "amount",
    },
    {
      name: "pension_p5",
      label: ["Payout in starting wages, 5th percentile", "Uitkering in startlonen, 5e percentiel"],
      format: "amount",
    },
    { name: "pension_p50", label: ["Median", "Mediaan"], format: "amount" },
    { name: "pension_p95", label: ["95th percentile", "95e percentiel"], format: "amount" },
    {
      name: "financial_share",
      label: ["Pot over total wealth", "Pot als deel van het totale vermogen"],
      format: "share",
    },
    {
      name: "plan_extra_contribution_rate",
      label: ["Contribution to make up", "Premie om dat goed te maken"],
      format: "rate",
    },
    {
      name: "by_age_effect",
      label: ["Best by age alone", "Beste op leeftijd alleen"],
      format: "rate",
    },
    {
      name: "implied_risk_aversion",
      label: ["The plan suits risk aversion", "Het profiel past bij risicoaversie"],
      format: "ratio",
    },
  ],
};
