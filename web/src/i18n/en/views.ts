export const views = {
  views: {
    label: "Parts of my pension",
    names: {
      overview: "Overview",
      enough: "Enough?",
      investing: "Investing",
      risks: "Risks",
      compare: "Compare",
      details: "Phases and assumptions",
    },
    toEnough: "Set your target, and see when you can stop",
    toInvesting: "See what your way of investing does",
    assumedPlan: "What we assume",
    missed: (amount: string): string => `With your plan you miss out on ${amount} a month.`,
    nothingMissed: "With your plan you miss out on nothing.",
    nothingInvested:
      "None of your pension is invested at your own risk, so there is nothing to choose here.",
    fundRule: {
      title: "How the fund invests",
      caption: "The share of your capital that follows the stock market, by age.",
      own: "The fund",
      best: "Made for you",
    },
    loss: {
      title: "What you miss out on with one fixed mix",
      caption: "Net a month, against the best path. Lower is better.",
      stocks: "Share in stocks",
      fixed: "One fixed mix",
    },
    slope: {
      title: "Why fewer stocks as you age?",
      chart: "What your pension is made of",
      caption: "While most of it is safe or still to be paid in, your pot can take more risk.",
      pensions: "State and earned pension",
      contributions: "Still to be paid in",
      pot: "Your pot",
    },
    payouts: {
      title: "A fixed or a variable pension?",
      worth: (amount: string): string =>
        `All weighed, a variable pension is worth ${amount} a month to you against a fixed one. These amounts are net, in today's money.`,
      fixed: "Fixed",
      variable: "Variable",
      atFirst: "At first",
      at: (age: number): string => `At ${age}`,
      badAt: (age: number): string => `At ${age}, in bad weather`,
    },
    inflation: {
      title: "What do I miss through inflation?",
      intro:
        "That you cannot buy what rises with prices overlaps with the rest, and is not in the total.",
      missed: "You miss a month",
      causes: {
        no_indexed_assets: "You cannot buy bonds or a pension that rise with prices",
        erosion: "Your fixed pensions lose their value",
        own_price_risk: "Your own prices are less sure than the average",
        own_inflation: "Your own prices rise faster than the average",
      },
      ownPrices: "Your own prices",
      ownInflation: {
        label: "Rise above average inflation",
        hint: "A year. It raises your target too.",
      },
      priceRisk: {
        label: "Swings around average inflation",
        hint: "A year. Chen (2019) estimates 0.6% for a group such as pensioners.",
      },
      total:
        "That is what you miss over your retirement, as fixed pensions lose their value and your own prices differ from the average.",
      shock: (amount: string): string =>
        `One year like 2022 leaves you a further ${amount} a month less ten years on.`,
      byCause: "By cause",
      chart: (amount: string): string => `What a fixed ${amount} still buys`,
      high: "High inflation",
      low: "Low inflation",
    },
    survivors: {
      title: "If one of us dies",
      story: (both: string, you: string, partner: string): string =>
        `Once retired, you have ${both} a month together. Alone, you would have ${you}, and your partner ${partner}. Someone alone needs about 70% of what a couple does.`,
      onlyEntered:
        "Of earned pensions, only a partner's pension that you enter goes on. Your statement has it.",
      notBefore: "Cover for a death before retirement is not in here: ask your provider.",
    },
  },
};
