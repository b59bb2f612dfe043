export const fund = {
  fund: {
    where: {
      label: "Where your pension is built up",
      hint: "A fund fills in its own terms. What you enter below goes first.",
    },
    individual: "An own pot, such as at an insurer",
    otherFund: "Another fund with a solidarity contract",
    thirdPillar: "My own annuity or bank savings",
    converts: "My fund turns this into capital",
    convertsOn: "Turned into capital in",
    uplift: "What the fund adds",
    potsTitle: "Other pots",
    pots: { label: "Pots from earlier jobs", hint: "Nothing more is paid into them." },
    addPot: "Add a pot",
    potAmount: "Capital",
    statementTitle: "Compare with your statement",
    statementHint: "Enter all three amounts of this scheme, gross a year, from low to high.",
    onStatement: (weather: string): string => `On your statement: ${weather.toLowerCase()}`,
    title: "What does your fund do for you?",
    cuts: (chance: string, size: string): string =>
      `We expect your pension to be lowered in ${chance} of its first twenty years, by ${size} on average.`,
    reserveAdds: (share: string): string =>
      `The fund's reserve softens such falls. To you it is worth ${share} of your income.`,
    reserveCosts: (share: string): string =>
      `The fund's reserve softens such falls, but you pay more into it than it is worth to you: ${share} of your income.`,
    ruleFits: "The way the fund invests by age suits you.",
    ruleMisses: (amount: string): string =>
      `Investing that was made for you alone would be worth ${amount} a month more. You cannot choose that, so you need not do anything.`,
    exampleTerms:
      "We do not know how your fund shares out its returns, so we use the rules of one example fund, Hoogovens.",
    checkTitle: "Your statement and our figures, gross a year",
    provider: "Statement",
    ours: "Glidelab",
    reasons: {
      none: "They agree within a tenth.",
      monthly: "The amounts that you entered look like those of a month. Enter them for a year.",
      state_pension:
        "Your statement seems to include the state pension. Ours are for this scheme alone.",
      assumed_terms: "We had to assume some of your fund's terms. That can explain the gap.",
      inputs: "The gap is large. Check your capital, your wage and the contribution.",
      scenarios:
        "The expected amounts agree. Your provider uses other scenarios for bad and good weather.",
    },
    more: "Its reserve and its investing",
    ownTerms: "We use the rules that you gave for your fund.",
    pasteTerms: "Paste my fund's allocation rules",
    dropTerms: "Use the example fund's rules",
  },
};
