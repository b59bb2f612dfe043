export const report = {
  assumptions: {
    title: "What we assume",
    yourInput: "What you entered",
    intro: "You did not give these, so we filled them in. Tap a value to change it.",
    change: (label: string, value: string): string => `${value}: change ${label}`,
    none: "none",
    plan: "Investment plan",
    estimate: (amount: string): string => `${amount} (estimate)`,
    forecast: (age: string): string => `${age} (forecast)`,
    fromAge: (value: string, age: string): string => `${value} from ${age}`,
    right: (
      amount: string,
      from: string,
      until: string | undefined,
      indexed: boolean,
      converts: boolean,
      forPartner?: string,
    ): string =>
      `${amount} a year${from === "0" ? "" : ` from ${from}`}${until ? ` until ${until}` : ""}, ${converts ? "turned into capital" : indexed ? "rising with prices" : "fixed"}${forPartner ? `, ${forPartner} for a partner` : ""}`,
    leftOutTitle: "What the figures leave out",
    leftOut: [
      "Losing your job, illness and divorce. We take your career as you entered it.",
      "The value of your home, and costs that you did not enter.",
      "Changes in the law, and rules of your provider that we do not know.",
    ],
    leftOutIn: {
      nl: "Deductions such as mortgage interest, and benefits for children.",
      uk: "Scottish tax and means-tested benefits. We use Dutch interest rates and life expectancy.",
      none: "All tax, and any state pension that you do not enter. Interest rates and life expectancy are Dutch.",
    },
    method:
      "We follow your plan through thousands of possible futures for interest rates, prices and the stock market. Bad, expected and good weather are the 5th, 50th and 95th of every hundred outcomes. They come from our own model, so they differ from your provider's. This is not advice: check with your provider before you decide.",
    marketTitle: "Returns, interest and inflation",
    otherMarket: (name: string): string =>
      `This plan uses the market “${name}”, so the sources below may not apply.`,
    anchors: {
      inflation: {
        label: "Inflation",
        hint: "Fitted to De Nederlandsche Bank's scenario set of 2024. Rates that you have not set move along with it.",
      },
      stock_return: {
        label: "Return on stocks",
        hint: "A year in the long run, before fees. Fitted to the same set.",
      },
      stock_volatility: {
        label: "Swings in stocks",
        hint: "How far a year's return usually strays. Fitted to the same set.",
      },
      long_run_yield: {
        label: "Ten-year interest, long run",
        hint: "Fitted to the same set.",
      },
      long_run_short_rate: {
        label: "Short-term interest, long run",
        hint: "Fitted to the same set.",
      },
      ten_year_yield: {
        label: "Ten-year interest today",
        hint: "Dutch state bonds on 30 October 2026: 3.45%.",
      },
    },
    lifeTitle: "Life expectancy",
    mortality: {
      label: "Life expectancy",
      hint: "Dutch men and women together, in line with the actuaries' forecast.",
    },
    mortalities: {
      cohort: "Keeps rising",
      period: "Stays as in 2019",
      none: "Everyone reaches the highest age",
    },
    finalAge: {
      label: "Highest age",
      hint: "We follow your income up to this age, and savings must last until then.",
    },
    patience: {
      label: "Impatience",
      hint: "How much less each later year of retirement counts for you. Our own choice: 2%.",
    },
    fromFile: "Overview",
  },
  estimates: {
    inUse: (names: string): string => `This plan uses estimates from other data: ${names}.`,
    names: {
      market: "returns and interest",
      mortality: "life expectancy",
    },
    restore: "Use the standard ones",
  },
  conversion: {
    title: "We converted this plan",
    intro:
      "It was made for gross amounts under the best investment plan. It now shows net amounts under your own. Please check what we assumed:",
    born: (month: string): string => `You were born in ${month}. The plan had no month.`,
    assumed: [
      "You live alone, and pay the usual part of the contribution yourself.",
      "The state pension and its age follow the rules, unless you had changed them.",
      "Earned pensions start when you stop, at a higher or lower amount.",
    ],
    unplaced: (list: string): string =>
      `This page has no place for: ${list}. The original keeps that, and opens in the lab.`,
    names: {
      wageRisk: "wage uncertainty",
      wageProfile: "an estimated wage curve (we take no growth)",
      priceDifferences: "price differences between countries and groups",
      lumpSum: "taking the pot at once (we take a variable pension)",
      constantRate: "the plan for constant interest (we take 100 minus your age)",
      contribution: "a contribution above the legal limit (we take the limit)",
      wageCap: "a highest wage above the legal limit (we take the limit)",
      finalAge: "a highest age outside 50 to 118 (we take the nearest)",
    },
    inLab: "Open the original in the lab",
    pinInLab: (name: string): string => `Open the original of “${name}”`,
    save: "Save the original",
    fileName: "my-pension-original",
    confirm: "I have checked this",
  },
  keeping: {
    title: "Keep and share",
    intro: "Your plan is kept in this browser only.",
    notKept: "These figures are gone when you leave. Keep them as a link or a file.",
    mayBeCleared:
      "Your browser may clear your plan. Safari and iPhones can do so after a week without a visit.",
    saveCopy: "Save a copy",
    save: "Save as a file",
    open: "Open a file",
    csv: "Export to a spreadsheet",
    print: "Print a report",
    erase: "Erase my data",
    eraseWarning:
      "This removes your plan, your what-ifs and your settings from this browser. It cannot be undone.",
    eraseNow: "Erase everything",
    fileName: "my-pension",
    opened: "The file is open. Undo brings your previous plan back.",
    cannotOpen: "The file cannot be opened, and nothing has changed.",
    perMonth: (label: string, currency: string): string =>
      `${label} (${currency} a month, today's money)`,
    fromMonth: "From",
    phase: "Phase",
    reportOf: (date: string): string => `Pension report of ${date}`,
    isFrom: (month: string): string =>
      `This plan is from ${month}. Bring it up to date, then check your wage, pot and savings. One-off amounts that have passed then go.`,
    useRulesOf: (year: string): string => `Use the rules of ${year}`,
    usesRulesOf: (year: string): string => `It uses the tax rules of ${year}.`,
    updateChanges: (now: string, newNow: string, pension: string, newPension: string): string =>
      `Your net income now then goes from ${now} to ${newNow} a month, and your expected pension from ${pension} to ${newPension}.`,
    rulesOutdated: (year: string): string =>
      `We used the tax rules of ${year}. They may have changed since.`,
    rulesProvisional: (year: string): string =>
      `We used the tax rules of ${year}. Some of their figures are not final yet.`,
    bringUpToDate: "Update my age",
    storage: {
      unavailable:
        "This browser does not let us keep your plan. Everything works, but save it as a file before you leave.",
      full: "This browser's storage is full, so your changes are not kept. Save your plan as a file before you leave.",
      damaged:
        "Your stored plan cannot be read. We leave it alone and do not keep changes until you erase your data.",
      newer:
        "Your stored plan is from a newer Glidelab. We leave it alone and do not keep changes: reload to update.",
    },
  },
};
