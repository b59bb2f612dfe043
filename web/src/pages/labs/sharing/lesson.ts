import { type Lesson, tex } from "../shared/lesson";

const BOTH_RISKS = { group_volatility: 0.006 };

export const sharingLesson: Lesson = {
  model: "sharing",
  title: ["Sharing inflation risk between generations", "Inflatierisico delen tussen generaties"],
  citation:
    "Chen, Beetsma and van Wijnbergen (2022), Intergenerational Sharing of Unhedgeable Inflation Risk",
  paper: "chen-2022",
  question: [
    "Can workers insure retirees against inflation that markets do not cover, so that both gain?",
    "Kunnen werkenden gepensioneerden verzekeren tegen inflatie die de markt niet dekt, zodat beiden winnen?",
  ],
  answer: [
    [
      "Yes: a wage keeps up with prices, so the young can carry part of the retirees' risk for a small premium.",
      "Ja: een loon houdt de prijzen bij, dus jongeren kunnen tegen een kleine vergoeding een deel van het risico van gepensioneerden dragen.",
    ],
    [
      "If the contract lasts, they are insured in turn, and need little or no premium.",
      "Als het contract blijft, worden zij op hun beurt verzekerd, en hebben ze weinig of geen vergoeding nodig.",
    ],
    [
      "The gains are some hundredths of a percent, and the transfers stay far below the legal limit of a reserve.",
      "De winst is enkele honderdsten van een procent, en de overdrachten blijven ver onder de wettelijke grens van een reserve.",
    ],
  ],
  start: { preset: "chen-2022", contract: { share: 0.3, premium: 0.00015 } },
  equations: [
    {
      math: tex`\tau_t = \theta\,(\sigma_u \varepsilon_t - \tfrac{1}{2}\sigma_R\,\eta_t - \mu) W_t`,
      meaning: [
        "Each year the young pay a share θ of what surprise inflation takes from the retirees' wealth W, less the premium μ. The first shock hits everyone, and the second parts the two groups' prices.",
        "Elk jaar betalen jongeren een deel θ van wat onverwachte inflatie van het vermogen W van gepensioneerden afhaalt, min de vergoeding μ. De eerste schok raakt iedereen, en de tweede scheidt de prijzen van beide groepen.",
      ],
    },
    {
      math: tex`\Delta r = \tfrac{1}{2}\,\gamma\,\sigma_u^2(1 - (1-\theta)^2) - \theta\,\mu`,
      meaning: [
        "Without group risk, the contract adds this to the retirees' certainty-equivalent return.",
        "Zonder groepsrisico voegt het contract dit toe aan het zekerheidsequivalente rendement van gepensioneerden.",
      ],
    },
    {
      math: tex`\theta^{*} = 1 - \frac{\mu}{\gamma\,\sigma_u^2}`,
      meaning: [
        "So this share is their best. The young have no such formula: the solver finds their answer.",
        "Dit deel is dus voor hen het beste. Voor jongeren is er geen formule: hun antwoord wordt numeriek gezocht.",
      ],
    },
  ],
  controls: [
    { path: "contract.share", symbol: "θ", slider: [0, 1, 0.05] },
    { path: "contract.premium", symbol: "μ", slider: [0, 0.0003, 0.00001] },
    { path: "contract.horizon" },
    { path: "person.risk_aversion", symbol: "γ", slider: [1, 15, 0.5] },
    { path: "inflation.unhedgeable_volatility", symbol: "σu", slider: [0, 0.02, 0.0002] },
    { path: "inflation.group_volatility", symbol: "σR", slider: [0, 0.02, 0.0002] },
  ],
  experiments: [
    {
      id: "lasting",
      label: ["A lasting contract", "Een blijvend contract"],
      note: [
        "Section 3.5: the young are insured in turn, so they gain more, and so does society.",
        "Paragraaf 3.5: jongeren worden op hun beurt verzekerd, dus zij winnen meer, en de samenleving ook.",
      ],
      scenario: { contract: { horizon: "infinite" } },
    },
    {
      id: "own-prices",
      label: ["Retirees' own prices", "Eigen prijzen voor gepensioneerden"],
      note: [
        "Section 3.6: the two groups' indices move apart. That is one more risk to share, and retirees gain more. The grid also shows figures 12 and 13.",
        "Paragraaf 3.6: de indices van beide groepen lopen uiteen. Dat is nog een risico om te delen, en gepensioneerden winnen meer. Het rooster toont ook de figuren 12 en 13.",
      ],
      scenario: { inflation: BOTH_RISKS },
    },
    {
      id: "by-source",
      label: ["Sharing by source", "Delen per bron"],
      note: [
        "Section 3.6.3: all group risk is shared, and the premium is paid on both shares. At this premium the retirees lose.",
        "Paragraaf 3.6.3: al het groepsrisico wordt gedeeld, en de vergoeding gaat over beide delen. Bij deze vergoeding verliezen de gepensioneerden.",
      ],
      scenario: {
        inflation: BOTH_RISKS,
        contract: { group_share: 1 },
        analysis: { best_contract: "by_source" },
      },
    },
    {
      id: "by-age",
      label: ["Sharing that varies with age", "Delen dat met de leeftijd verandert"],
      note: [
        "Section 3.8: the share falls to 20% over retirement, and both still gain. The best pairs stand under the charts.",
        "Paragraaf 3.8: het deel daalt tijdens het pensioen naar 20%, en beiden winnen nog steeds. De beste paren staan onder de grafieken.",
      ],
      scenario: {
        inflation: BOTH_RISKS,
        contract: { end_share: 0.2 },
        analysis: { best_contract: "by_age" },
      },
    },
    {
      id: "three-generations",
      label: ["Three generations", "Drie generaties"],
      note: [
        "Section 3.7.3, with a lasting contract: those aged 45 insure nobody, and gain because they will be insured.",
        "Paragraaf 3.7.3, met een blijvend contract: wie 45 is verzekert niemand, en wint omdat hij later verzekerd wordt.",
      ],
      scenario: {
        person: { retirement_age: 65 },
        inflation: BOTH_RISKS,
        contract: { horizon: "infinite" },
      },
    },
    {
      id: "doubled",
      label: ["Doubled volatility", "Dubbele volatiliteit"],
      note: [
        "Section 3.7.2: all rates and price risks double. Our loss without a contract more than doubles; the paper's doubles.",
        "Paragraaf 3.7.2: alle rentes en prijsrisico's verdubbelen. Ons verlies zonder contract wordt meer dan twee keer zo groot; dat van het artikel verdubbelt.",
      ],
      scenario: {
        person: { time_preference: 0.04 },
        economy: { nominal_rate: 0.04, inflation: 0.04, inflation_volatility: 0.054 },
        inflation: { unhedgeable_volatility: 0.0144, group_volatility: 0.012 },
        contract: { social_discount: 0.04 },
      },
    },
    {
      id: "risky-wage",
      label: ["A risky wage", "Een riskant loon"],
      note: [
        "Section 4: starters earn little, and surprise inflation lowers their wage for good, so at this premium they lose by insuring others.",
        "Paragraaf 4: starters verdienen weinig, en onverwachte inflatie verlaagt hun loon blijvend. Bij deze vergoeding verliezen zij dus door anderen te verzekeren.",
      ],
      scenario: { preset: "chen-2022-wage" },
    },
    {
      id: "log-returns",
      label: ["Another reading", "Een andere lezing"],
      note: [
        "If the paper's 7.4% is a log return, certainty-equivalent consumption comes within 1% of its 0.697.",
        "Als de 7,4% van het artikel een log-rendement is, komt de zekerheidsequivalente consumptie binnen 1% van zijn 0,697.",
      ],
      scenario: { preset: "chen-2022-log-returns" },
    },
  ],
  exercises: [
    {
      id: "no-premium",
      task: [
        "Set the premium to zero. Would the young sign?",
        "Zet de vergoeding op nul. Tekenen de jongeren dan?",
      ],
      answer: [
        "No: their gain is {worker_effect:effect}, while the retirees' is {retiree_effect:effect}.",
        "Nee: hun winst is {worker_effect:effect}, en die van gepensioneerden {retiree_effect:effect}.",
      ],
      scenario: { contract: { premium: 0 } },
    },
    {
      id: "no-premium-lasting",
      task: [
        "Keep it at zero, and make the contract last. Would they sign now?",
        "Houd haar op nul, en maak het contract blijvend. Tekenen ze nu wel?",
      ],
      answer: [
        "Just: their gain is {worker_effect:effect}, because they are insured in turn.",
        "Net: hun winst is {worker_effect:effect}, omdat zij op hun beurt verzekerd worden.",
      ],
      scenario: { contract: { premium: 0, horizon: "infinite" } },
    },
    {
      id: "full-cover",
      task: [
        "Use the last equation to find the retirees' best share at the opening premium. What does full cover do?",
        "Bereken met de laatste vergelijking het beste deel voor gepensioneerden bij de beginvergoeding. Wat doet volledige dekking?",
      ],
      answer: [
        "Their best share is about 42%. Under full cover both lose: the retirees' gain is {retiree_effect:effect} and that of the young {worker_effect:effect}.",
        "Hun beste deel is ongeveer 42%. Bij volledige dekking verliezen beiden: de winst van gepensioneerden is {retiree_effect:effect} en die van jongeren {worker_effect:effect}.",
      ],
      scenario: { contract: { share: 1 } },
    },
  ],
  headlines: [
    {
      name: "worker_effect",
      label: ["Workers' gain in consumption", "Winst van werkenden, in consumptie"],
      format: "effect",
    },
    {
      name: "retiree_effect",
      label: ["Retirees' gain", "Winst van gepensioneerden"],
      format: "effect",
    },
    {
      name: "social_effect",
      label: ["Society's gain", "Winst van de samenleving"],
      format: "effect",
    },
    {
      name: "inflation_effect",
      label: ["Effect of the risk without a contract", "Effect van het risico zonder contract"],
      format: "effect",
    },
    {
      name: "cec",
      label: [
        "Certainty-equivalent consumption then, in wages",
        "Zekerheidsequivalente consumptie dan, in lonen",
      ],
      format: "amount",
    },
    {
      name: "cap_probability",
      label: ["Chance that the cap ever binds", "Kans dat het plafond ooit knelt"],
      format: "rate",
    },
    {
      name: "reserve_probability",
      label: [
        "Chance that transfers pass 15% of assets",
        "Kans dat overdrachten 15% van het vermogen passeren",
      ],
      format: "rate",
    },
  ],
};
