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
    odds: "There is a 1 in 20 chance of less than in bad weather, and the same of more than in good weather.",
    working: "Working out the other answers…",
    fall: (nextYear: string, later: string): string =>
      `In bad weather your net income is ${later} a month lower than now. After one year it is ${nextYear} lower.`,
    ownContribution: (paid: string, gain: string, bad: string, cost: string): string =>
      `Your own ${paid} a month gets you ${gain} of this, net (${bad} in bad weather). It costs you ${cost} net a month now.`,
    withSavings: "Savings are not in these amounts. They do count towards enough.",
    estimated: "A pension pot in here is our estimate. The real amount gives a better answer.",
    benefits: (now: string, later: string): string =>
      `Benefits come on top of this: ${now} a month now, and ${later} later.`,
    erodes: "Part of this does not rise with prices, so it buys less every year.",
    allowance: "Holiday allowance is spread over the months.",
    weighty: {
      contribution: (assumed: string, other: string, change: string): string =>
        `We assume a contribution of ${assumed}. At ${other} you get ${change}.`,
      indexed: (change: string): string =>
        `We assume that earned pensions rise with prices. If they do not, you get ${change}.`,
      plan: (change: string): string =>
        `We assume how your pot is invested. With a bold profile we expect ${change}.`,
      more: (amount: string): string => `${amount} a month more`,
      less: (amount: string): string => `${amount} a month less`,
      check: "Check this",
    },
  },
  enough: {
    title: "Is it enough?",
    yes: "Yes",
    surely: "Yes, almost surely",
    close: "Not quite",
    no: "No",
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
    confidence: "The chance that you want",
    confidences: ["1 in 2", "3 in 4", "9 in 10"],
    apply: "Do this",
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
    caption: "Net a month, once all pensions have started.",
    withPartner: "Your partner's income is in it.",
    withSavings: "Savings are not in the amounts, but do count towards enough.",
    choose: (age: string): string => `Stop at ${age}`,
    stopAt: "Stop at",
    yours: "Your choice",
  },
  savings: {
    title: "What happens to my savings?",
    filling: (target: string): string => `If you spend ${target} a month:`,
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
      caption: "Expected net income a month, in today's money, by source.",
    },
    pot: {
      title: "Pension pot",
      caption: "In today's money. Nine in ten outcomes lie in the band.",
    },
    glidePath: {
      title: "Stocks by age",
      caption:
        "Drag a dot to change your plan. In the shaded band you miss half a percent at most.",
    },
  },
  plan: {
    title: "What do I miss with my way of investing?",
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
      "Choose below how each pot is invested, or drag its path, to see what you miss. Until then we take a share in stocks of 100 minus the age.",
    meaning: (share: string): string =>
      `The best path is worth that much more to you, with good and bad outcomes weighed: ${share} of your income in retirement.`,
    compared: "The profiles side by side",
    costs: "You miss",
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
        profile: "Stocks in a profile",
        excess: "Excess return",
        protection: "Protection return",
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
        rises: (_line: string): string =>
          "Read so, the share in stocks rises with age. That is unusual: check below what the columns count.",
        profiles: (_line: string): string =>
          "This table has several profiles. We compare them, and you can then choose one.",
        solidarity: (_line: string): string =>
          "These are a fund's rules for a solidarity contract. We then take it that this is your contract.",
      },
      firstColumn: "The first column counts",
      counts: {
        ages: "Ages",
        years: "Years to go",
        months: "Months to go",
        birth_years: "Years of birth",
      },
      column: (number: string): string => `Column ${number}`,
      leftOut: (quoted: string): string =>
        `We left out “${quoted}”: we do not take it for a share of your pot.`,
      itRises: "It really rises",
    },
    bestProfile: (name: string, missed: string): string =>
      `Of the profiles compared, “${name}” suits you best. With it you miss ${missed} a month.`,
    adopt: (name: string): string => `Choose ${name}`,
    stocksAt: (age: number): string => `Stocks at ${age}`,
    editTable: "Type the shares",
    whosePot: "Whose pot",
    myPot: "My pot",
    partnersPot: "My partner's pot",
  },
  levers: {
    title: "What matters most?",
    caption: "What each change does to your expected net pension a month, and its price.",
    inBadWeather: (change: string): string => `In bad weather: ${change}.`,
    kinds: {
      work_year_longer: {
        name: (_amount: string): string => "Work a year longer",
        price: (_now: string): string => "You have a year less of retirement.",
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
        "What it adds to what you can spend each month in retirement: as expected, and with a chance of 9 in 10. Tax relief lets more go into the pot, but there it is locked, and it is invested differently.",
      table: "The pot against savings",
      head: ["Goes in", "Expected", "9 in 10"],
      pot: "Pension pot",
      savings: "Savings",
    },
    fold: "Changes and what they do",
  },
  worlds: {
    title: "How sure is this?",
    intro: "Your expected net pension a month if the world turns out otherwise than we assume.",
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
    longerLife:
      "If everyone lives longer, an earned pension is paid for longer. Starting it early then costs less a year, and it is worth more as capital. That is why your amount rises here. A fund may lower pensions to pay for it.",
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
    intro: (type: string): string =>
      `We now take you to be ${type}. Three choices in your own amounts will tell better.`,
    outcome: (type: string): string =>
      `Your choices say that you are ${type}. The best path now follows that.`,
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
    intro: "Pin this situation and change something. You then see both lives side by side.",
    pin: "Pin this situation",
    full: "Three are pinned: remove one first",
    now: "Now",
    name: (n: number): string => `What-if ${n}`,
    nameOf: (n: number): string => `Name of what-if ${n}`,
    use: "Use",
    remove: "Remove",
    mine: "My plan",
    same: "The same as your plan.",
    table: "The difference in each phase",
    benefits: "and in benefits",
    inBadWeather: "Pension in bad weather",
    chart: {
      title: "Income through life, side by side",
      caption: "Expected net income a month, in today's money.",
    },
    dayLess: {
      label: "A day less of work from age",
      compare: "Compare a day less",
      name: (age: number): string => `A day less from ${age}`,
    },
  },
};
