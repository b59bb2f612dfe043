export const answers = {
  weather: { bad: "Bad weather", expected: "Expected", good: "Good weather" },
  answer: {
    title: "Your pension a month",
    titleTogether: "Your pensions a month",
    basis: "After or before tax",
    net: "Net",
    gross: "Gross",
    lead: (basis: string, age: string): string =>
      `${basis}, in today's money, from when you are ${age}`,
    leadRetired: (basis: string, years: number): string =>
      `${basis}, in today's money, ${years} ${years === 1 ? "year" : "years"} from now`,
    now: { net: "Net income now", gross: "Gross now, less own contribution" },
    byPhase: "Expected in each phase",
    odds: "There is a 1 in 20 chance of less than in bad weather, and the same of more than in good weather. Any holiday allowance is spread over the months.",
    working: "Working out the other answers…",
    fall: (nextYear: string, later: string): string =>
      `In bad weather your net income is ${later} a month lower than now. After one year it is ${nextYear} lower.`,
    ownContribution: (paid: string, gain: string, bad: string, cost: string): string =>
      `Your own ${paid} a month gets you ${gain} of this, net (${bad} in bad weather). It costs you ${cost} net a month now.`,
    withSavings: (amount: string): string =>
      `Savings are not in these amounts. With them you can spend ${amount} net a month for life, in 9 futures out of 10.`,
    estimated: "A pension pot in here is our estimate. The real amount gives a better answer.",
    benefits: (now: string, later: string): string =>
      `Benefits come on top of this: ${now} a month now, and ${later} later.`,
    erodes: "Part of this does not rise with prices, so it buys less every year.",
  },
  enough: {
    title: "Is it enough?",
    yes: "Probably",
    surely: "Yes, almost surely",
    close: "It is close",
    no: "Probably not",
    over: (share: string): string => `over ${share}`,
    under: (share: string): string => `under ${share}`,
    chance: (chance: string, target: string): string =>
      `The chance that you can spend ${target} a month for life is ${chance}.`,
    runsShort: (age: string, amount: string): string =>
      `We expect money to run short when you are ${age}, by about ${amount} a month.`,
    sustainable: (amount: string): string => `What you can keep up is ${amount} a month.`,
    needsSaving: "It works only if you put aside what you get above your target.",
    noTarget: "Fill in a target to see whether it is enough.",
    savingsCount: "Your savings count here.",
    target: "Target, net a month",
    nibud: (share: string): string =>
      `If empty, ${share} of your net income now: Nibud's rule of thumb.`,
    shareOfNow: (share: string): string =>
      `If empty, ${share} of your net income now: a common rule of thumb.`,
    allOfNow: "If empty, your net income now.",
    closers: "What closes the gap",
    payMore: (amount: string, net: string): string =>
      `Pay in ${amount} a month more. That costs you ${net} net.`,
    workUntil: (age: string): string => `Work until you are ${age}.`,
    partnerPaysMore: (amount: string, net: string): string =>
      `Your partner pays in ${amount} a month more. That costs ${net} net.`,
    partnerWorksUntil: (age: string): string => `Your partner works until the age of ${age}.`,
    noCloser: "Neither paying in more nor working longer reaches this target for life.",
  },
  stopping: {
    title: "When can I stop?",
    partnersEarliest: (age: string, target: string): string =>
      `Your partner is then ${age}. It is the first month that leaves you ${target} a month for life.`,
    earliest: (age: string, target: string): string =>
      `You are then ${age}. It is the first month that leaves you ${target} a month for life.`,
    never: (target: string): string =>
      `At no age that the rules allow can you spend ${target} a month for life.`,
    table: "Income by the age at which you stop",
    caption:
      "Expected net income a month: just after stopping, and once all pensions have started.",
    withPartner: "Your partner's income is in both.",
    withSavings: "Savings are not in the amounts, but do count towards enough.",
    head: ["Stop at", "At first", "Later", "Enough?"],
    choose: (age: string): string => `Stop at ${age}`,
    yes: "yes",
    no: "no",
  },
  savings: {
    title: "How much can I spend?",
    meaning: (age: number, usual: string): string =>
      `You can spend that, net, from stopping until ${age}, out of pensions and savings together. It holds in 9 futures out of 10. In half of them ${usual} does.`,
    filling: (target: string): string => `If instead you spend ${target} a month:`,
    table: "Savings in three weathers",
    atRetirement: "When you stop",
    runOut: "Run out at",
    never: "never",
    left: "Left at the end",
    chart: {
      title: "Your savings",
      caption: "In today's money. Nine in ten outcomes lie in the band.",
    },
  },
  phases: {
    title: "Each phase, at its start",
    kind: (kind: string, isCouple: boolean): string =>
      ({
        working: "Working",
        partly_retired: isCouple ? "Partly retired" : "Working, with a pension",
        early_retired: "Stopped, not all pensions yet",
        survivor: "One of you left",
      })[kind] ?? "Retired",
    from: (age: string): string => `From ${age}`,
    since: (month: string, age: string): string => `From ${month}, at ${age}`,
    sources: {
      wage: "Work, less own contribution",
      rights: "Earned pensions",
      pot_pension: "Pension from the pot",
    },
    deducted: "Tax",
    net: "Net a month",
    fromSavings: "From savings",
  },
  charts: {
    age: "Age",
    yourAge: "Your age",
    stocks: "Stocks",
    bonds: "Bonds",
    best: "Best path",
    yours: "Your plan",
    target: "Target",
    income: {
      title: "Income through life",
      caption:
        "Expected net income a month, in today's money. Tax is shared out evenly over the sources. The band is without savings.",
    },
    pot: {
      title: "Pension pot",
      caption: "In today's money. Nine in ten outcomes lie in the band.",
    },
    glidePath: {
      title: "Stocks by age",
      caption:
        "The share of the pot in stocks. Paths in the shaded band lose at most half a percent.",
    },
  },
  plan: {
    title: "What does my investment plan cost me?",
    choose: "How is your pot invested?",
    chooseForPartner: "How is your partner's pot invested?",
    names: {
      unknown: "I don't know",
      defensive: "Cautious: from 60% to 10% stocks",
      lifeCycle: "Neutral: from 85% to 20% stocks",
      offensive: "Bold: from 100% to 50% stocks",
      rule100: "Stocks: 100 minus my age",
      rule120: "Stocks: 120 minus my age",
      balanced: "Always 60% stocks",
      cautious: "Always 20% stocks",
      stocks: "All in stocks",
      own: "My own, by age",
    },
    profiles: { defensive: "Cautious", lifeCycle: "Neutral", offensive: "Bold" },
    unnamed:
      "Choose a plan for each pot above to see what it costs. For a pot without one, this page assumes a share in stocks of 100 minus the age.",
    meaning: (share: string): string =>
      `That is what the best path is worth to you over your plan, as sure net income, with good and bad outcomes weighed by your caution: ${share} of your income in retirement.`,
    compared: "Net income a month under each plan",
    costs: "Costs",
    tableHint: "All net a month. The cost is against the best path, over your whole retirement.",
    ourProfiles: "Cautious, neutral and bold are our own examples of what providers offer.",
    addProfile: "Compare my provider's own profiles",
    removeProfile: (name: string): string => `Remove ${name}`,
    profileName: (n: number): string => `Profile ${n}`,
    fromFile: "The plan that I opened",
    byAge: "Your plan by age",
    byAgeHint: "Between two ages the mix shifts evenly. What is not in stocks or bonds is cash.",
    theRest: "rest",
    aMonth: "a month",
    asGood: "Your plan is as good as the best one.",
    paste: {
      title: "Paste my provider's table",
      hint: "Paste it with its headings: a line per age or per number of years to retirement, and the shares.",
      example: "Age  Stocks  Bonds\n45   85%     15%\n67   20%     80%",
      name: "Name of the profile",
      columns: "What each column counts as",
      assets: {
        unknown: "Choose",
        stocks: "Stocks",
        bonds: "Bonds",
        cash: "Cash",
        ignore: "Leave out",
      },
      understood: "What was read",
      use: "Use this plan",
      problems: {
        empty: (_line: string): string => "No line starts with an age and a share.",
        unreadable: (line: string): string =>
          `“${line}” is not an age with as many shares as the first line.`,
        age: (line: string): string =>
          `“${line}” has an age outside 15 to 120. If it counts years to retirement, say so in a heading.`,
        share: (line: string): string =>
          `In “${line}” the shares must lie between 0% and 100% in all.`,
        repeated: (line: string): string => `“${line}” repeats an age.`,
        columns: (_line: string): string =>
          "It is not clear which columns are stocks and which are bonds. Choose that below.",
      },
    },
  },
  levers: {
    title: "What matters most?",
    caption: "What each change does to your expected net pension a month, and its price.",
    inBadWeather: (change: string): string => `In bad weather: ${change}.`,
    kinds: {
      work_year_longer: {
        name: (_amount: string): string => "Work a year longer",
        price: (_now: string): string => "It costs a free year.",
      },
      stop_year_earlier: {
        name: (): string => "Stop a year earlier",
        price: (): string => "You lose pension, and gain a free year.",
      },
      pay_100_more: {
        name: (amount: string): string => `Pay in ${amount} a month more`,
        price: (now: string): string => `It costs ${now} net a month now.`,
      },
      no_fixed_contribution: {
        name: (): string => "Stop the own extra payment",
        price: (now: string): string => `You lose pension, and keep ${now} net a month now.`,
      },
      half_fee: {
        name: (): string => "Half the fees",
        price: (): string => "Free, if you can choose your provider.",
      },
      best_glide_path: {
        name: (): string => "The best path instead of my plan",
        price: (): string => "Free, but the risk changes.",
      },
    },
    saving: {
      title: (amount: string): string => `Where does ${amount} net a month do most?`,
      caption:
        "What it adds to your level spending a month in retirement: as expected, and in 9 futures out of 10. Tax relief lets more go into the pot, but there it is locked, and it is invested differently.",
      table: "The pot against savings",
      head: ["Goes in", "Expected", "9 in 10"],
      pot: "Pension pot",
      savings: "Savings",
    },
    survivor: {
      onlyEntered:
        "Of earned pensions, only an amount for a survivor that you enter goes on. Your statement has it.",
      title: "What if one of us dies?",
      text: (partner: string, you: string): string =>
        `If you die once all pensions have started, we expect your partner to have ${partner} net a month. If your partner dies, you have ${you}. Cover for a death before retirement is not in here: ask your provider.`,
    },
    inflation: {
      title: "What does inflation do?",
      text: (amount: string, years: number, usual: string, bad: string): string =>
        `A fixed ${amount} buys in ${years} years what ${usual} buys now, or ${bad} if inflation is high. All amounts on this page allow for that.`,
    },
  },
  worlds: {
    title: "How sure is this?",
    intro:
      "Every model can be wrong. This is your expected net pension a month if the world turns out otherwise. High inflation can raise a pension at first, and then wear it down.",
    table: "The pension in other worlds",
    head: ["At first", "10 years on"],
    gain: "Best path adds",
    names: {
      as_given: "As we assume",
      lower_stock_returns: "Stocks earn 2 points less a year",
      high_inflation: "Inflation stays 2 points higher",
      low_rates: "Interest stays 1.5 points lower",
      crash: "Stocks crash by 40% just before your pension, or now if it has started",
      rates_stay: "Interest stays as high as today",
      inflation_spike: "A year of 10% inflation, just after your pension starts",
      longer_life: "Everyone lives about five years longer",
    },
    survives: "In each of these worlds, the best path is still at least as good as your plan.",
    fails: (worlds: string): string =>
      `The advice does not hold everywhere. Your own plan is better than the best path if: ${worlds}.`,
  },
  scenarios: {
    title: "Use other scenarios",
    intro:
      "Dutch providers use the scenario set of De Nederlandsche Bank, and our model is fitted to it. You can calculate on that workbook itself, on a table of your own, or on a history. The files stay on your device, and count until you reload.",
    choose: "Choose scenario files",
    reading: "Reading the scenarios",
    cannotRead: "These scenarios cannot be used.",
    chosen: "You have chosen scenarios of your own.",
    inUse: (count: string, name: string): string =>
      `These amounts come from ${count} scenarios in ${name}.`,
    leave: "Back to our model",
  },
  risk: {
    title: "How much risk suits me?",
    types: ["bold", "fairly bold", "careful", "very careful"],
    intro: (type: string, level: string): string =>
      `We now take you to be ${type} (caution ${level}). Three choices in your own amounts will tell better.`,
    outcome: (type: string, level: string): string =>
      `Your choices say that you are ${type} (caution ${level}). The best path now follows that.`,
    question: (n: number, of: number): string =>
      `Choice ${n} of ${of}. Which monthly pension would you rather have, for life?`,
    sure: "for certain",
    either: (low: string, high: string): string => `${low} or ${high}`,
    gamble: "on the toss of a coin",
    start: "Make three choices",
    again: "Choose again",
  },
  whatIfs: {
    title: "Compare what-ifs",
    intro: "Pin this situation, change something, and see the monthly pensions side by side.",
    pin: "Pin this situation",
    full: "Three are pinned: remove one first",
    now: "Now",
    name: (n: number): string => `What-if ${n}`,
    nameOf: (n: number): string => `Name of what-if ${n}`,
    use: "Use",
    remove: "Remove",
  },
};
