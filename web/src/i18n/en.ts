export const en = {
  app: {
    pages: "Pages",
    myPension: "My pension",
    light: "Switch to the light theme",
    dark: "Switch to the dark theme",
    notFound: "There is no such page",
    crashed: "Something went wrong on this page. Your saved plan is safe: reload to go on.",
    newVersion: "A new version of Glidelab is ready.",
    update: "Update",
    retry: "Try again",
    close: "Close",
    cancel: "Cancel",
    labsLanguage: "",
    licences: "Licences",
    footer:
      "Glidelab calculates on your own device and sends nothing anywhere. Its figures come from its own model, are before tax, and are not advice.",
  },
  status: {
    solving: "Calculating…",
    refining: "First estimate; refining…",
    done: "Up to date",
    stale: "Not up to date: this is the last good result",
    staleShort: "Not up to date",
  },
  field: {
    range: (label: string, typed: string, min: string, max: string, whole: boolean): string =>
      `${typed && `${label} cannot be “${typed}”. `}Enter a ${whole ? "whole " : ""}number from ${min} to ${max}.`,
    whichOne: "Which do you mean?",
    slider: (label: string): string => `${label}, slider`,
    row: (n: number): string => `Row ${n}`,
    removeRow: (n: number): string => `Remove row ${n}`,
    addRow: "Add a row",
    fromAge: "From age",
    percentage: "Percentage",
  },
  chart: { showTable: "Show as table", showChart: "Show as chart", saveImage: "Save image" },
  share: {
    button: "Share a link",
    explanation:
      "The link holds all the figures you entered, so anyone who has it can see them. It does not pass through a server.",
    localFile:
      "You opened Glidelab from a file, so this link works on this device only. To share your figures, save them as a file.",
    link: "Link",
    copy: "Copy link",
    copied: "Copied.",
    copyByHand: "Select the link and copy it yourself.",
  },
  shared: {
    viewing: "You are looking at a shared plan. Your own plan is untouched.",
    keep: "Make it my plan",
    back: "Back to my plan",
    cannotOpen: "The link cannot be opened, so you see your own plan.",
  },
  weather: { bad: "Bad weather", expected: "Expected", good: "Good weather" },
  answer: {
    title: "Your monthly pension",
    lead: (age?: number): string => `${age ? `At ${age}, in` : "In"} today's money, before tax`,
    state: "State pension",
    rest: "Own pension",
    odds: "If invested in the best way for you. There is a 1 in 20 chance of less than in bad weather, and the same of more than in good weather.",
    bridge: (age: number, amount: string): string =>
      `Your state pension of ${amount} starts at ${age}; until then your pot stands in for it.`,
    erodes: "This pension does not rise with prices, so it buys less every year.",
    lumpSum: "This plan takes the whole pot at once; you see a twelfth of it.",
  },
  inputs: {
    title: "About you",
    example: "Example: enter your own",
    undo: "Undo",
    reset: "Reset",
    birthYear: "Year of birth",
    wage: "Gross wage a year",
    pot: "Pension pot",
    contribution: {
      label: "Contribution",
      hint: "Yours plus your employer's, over your wage above the franchise.",
    },
    retirementAge: "Retirement age",
  },
  settings: {
    pensionsTitle: "State pension and other pensions",
    statePension: {
      label: "State pension a year",
      hint: "AOW with holiday allowance in January 2026: €20,929 if single, €14,379 each for a couple.",
    },
    statePensionAge: {
      label: "State pension age",
      hint: "67 in 2026 and 67¼ from 2028. After that it rises with life expectancy, so enter your own.",
    },
    otherPensions: {
      label: "Pensions earned elsewhere",
      hint: "What you have already earned outside the pot above.",
      add: "Add a pension",
      amount: "A year",
      untilAge: "Until age",
      forLife: "for life",
      indexed: "Rises with prices",
    },
    workTitle: "Work and wage",
    workShare: {
      label: "Share of full-time work",
      hint: "If you work part-time, enter your full-time wage above. 0% is a career break.",
    },
    varyWork: "Plan part-time years or a break",
    growth: {
      label: "Wage growth",
      hint: "A year, on top of inflation. Commissie Parameters 2022: 0.4%.",
    },
    wageRisk: {
      label: "Wage uncertainty",
      hint: "How far your wage may stray in a year. At 0% your career is taken as given.",
    },
    schemeTitle: "Your scheme",
    payout: { label: "Payout", hint: "What your pot buys when you retire. Each pays for life." },
    payouts: {
      real_annuity: "Fixed, rises with prices",
      nominal_annuity: "Fixed, same amount every year",
      variable_annuity: "Variable, stays invested",
      lump_sum: "All at once",
    },
    fee: {
      label: "Fees",
      hint: "A year, as a share of your pot. See your provider's cost statement.",
    },
    franchise: {
      label: "Franchise",
      hint: "No contribution is paid on this part of your wage. Ministry of Social Affairs, 2026: €19,172.",
    },
    wageCap: {
      label: "Highest wage that counts",
      hint: "No contribution is paid above it. Ministry of Social Affairs, 2026: €137,800.",
    },
    varyContribution: "Let the contribution vary with age",
    bondKind: { label: "Bonds", hint: "Loans to governments: the safer part of your investments." },
    bondKinds: { nominal: "Ordinary", index_linked: "Linked to prices" },
    maturity: {
      label: "Term of the bonds",
      hint: "Longer bonds protect your pension better against falling interest rates.",
    },
    years: "years",
    youTitle: "Caution and currency",
    caution: {
      label: "Caution",
      hint: "From 1, bold, to 15, very careful. The questions further down can set it for you.",
    },
    currency: { label: "Currency", hint: "Changes the sign only. Amounts are not converted." },
  },
  charts: {
    age: "Age",
    stocks: "Stocks",
    bonds: "Bonds",
    cash: "Cash",
    best: "Best path",
    yours: "Your plan",
    pension: {
      title: "Through retirement",
      caption:
        "Your monthly pension at each age, in today's money. Nine in ten outcomes lie in the band.",
    },
    glidePath: {
      title: "Your best glide path",
      caption: (now: string, later: string, age: number): string =>
        `How your pot is best invested at each age: ${now} in stocks now, and on average ${later} at ${age}.`,
    },
    plan: {
      title: "Stocks by age",
      caption: "The share of your pot in stocks under your plan, beside the best path.",
    },
  },
  plan: {
    title: "What does my plan cost me?",
    choose: "How is your pot invested now?",
    names: {
      rule100: "Stocks: 100 minus my age",
      rule120: "Stocks: 120 minus my age",
      lifeCycle: "Life cycle: from 85% to 20% stocks",
      balanced: "Always 60% stocks",
      cautious: "Always 20% stocks",
      stocks: "All in stocks",
      own: "My own, by age",
    },
    fromFile: "The plan that I opened",
    none: "Choose a plan",
    byAge: "Your plan by age",
    byAgeHint: "Between two ages the mix shifts evenly. What is not in stocks or bonds is cash.",
    theRest: "rest",
    aMonth: "a month",
    asGood: "Your plan is as good as the best one.",
    meaning: (share: string): string =>
      `That is what the best path is worth to you over your plan, as sure pension, with good and bad outcomes weighed by your caution: ${share} of your pension.`,
    makeUp: (points: string): string =>
      `Contributing ${points} percentage points more would make up for it.`,
    compared: "Monthly pension under the best path and under your plan",
    paste: {
      title: "Paste my provider's table",
      hint: "One line per age: the age, the share in stocks and, if you have it, the share in bonds.",
      example: "Age  Stocks  Bonds\n45   85%     15%\n67   20%     80%",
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
          "It is not clear which columns are stocks and which are bonds. Name each one Stocks, Bonds or Cash.",
      },
    },
  },
  estimates: {
    inUse: (names: string): string => `This plan uses estimates from other data: ${names}.`,
    names: {
      market: "returns and interest",
      wages: "wage growth by age",
      mortality: "life expectancy",
    },
    restore: "Use the standard ones",
  },
  levers: {
    title: "What matters most?",
    caption: "What each change is worth to you, as extra sure pension a month.",
    change: "Change",
    worth: "A month",
    names: {
      work_a_year_longer: "Working a year longer",
      contribute_a_point_more: "One point more contribution",
      halve_the_fee: "Halving the fees",
      best_glide_path: "The best path instead of my plan",
      hedge_inflation: "Full cover against inflation",
    },
  },
  risk: {
    title: "How much risk suits me?",
    types: ["bold", "fairly bold", "careful", "very careful"],
    intro: (type: string, level: string): string =>
      `We now take you to be ${type} (caution ${level}). Three choices in your own amounts will tell better.`,
    outcome: (type: string, level: string): string =>
      `Your choices say that you are ${type} (caution ${level}). Your pension and glide path now follow that.`,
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
    planCost: "Cost of my plan",
    byAge: "by age",
    actions: "Actions",
    use: "Use",
    remove: "Remove",
  },
  overview: {
    button: "Import from Mijnpensioenoverzicht",
    title: "This is what your overview says",
    incomplete:
      "This overview is incomplete: not every provider answered. A pension may be missing.",
    statePension: (age?: string): string =>
      age ? `State pension from age ${age}` : "State pension, already paid",
    single: (amount: string): string => `Single: ${amount} a year`,
    together: (amount: string): string => `Living together: ${amount} a year`,
    noStatePension: "The file has no state pension, so yours stays as it is.",
    rights: "Earned so far",
    rightsHint:
      "Ticked pensions count on top of your pot. Untick the one that your pot stands for, or it counts twice.",
    unnamed: "Unnamed provider",
    payment: (amount: string, from?: string, until?: string): string =>
      `${amount} a year from ${from ?? "now"}${until ? ` until ${until}` : ""}`,
    probablyPot: "This is an invested pension, so it may be the pot that you entered.",
    indexed: "These pensions rise with prices",
    replaces: "This replaces the other pensions that you entered.",
    privacy:
      "Only amounts and ages are kept: no names or numbers. The file has no pot, so enter that yourself.",
    confirm: "Use these figures",
    unchanged: "Nothing has changed.",
  },
  assumptions: {
    title: "What we assume",
    paragraphs: [
      "We work out the best mix of stocks, bonds and cash for every age, and try it in tens of thousands of possible futures for interest rates, prices and the stock market. Bad, expected and good weather are the 5th, 50th and 95th of every hundred outcomes.",
      "Amounts are before tax, and in today's money: they buy what they would buy now. They come from our own model, so they differ from your provider's. This is not advice.",
    ],
    marketTitle: "Returns, interest and inflation",
    otherMarket: (name: string): string =>
      `This plan uses the market “${name}”, so the sources below may not apply.`,
    anchors: {
      inflation: {
        label: "Inflation",
        hint: "Commissie Parameters 2022: 2%. Rates that you have not set move along with it.",
      },
      stock_return: {
        label: "Return on stocks",
        hint: "A year in the long run, after investment costs. Commissie Parameters 2022: 5.2%.",
      },
      stock_volatility: {
        label: "Swings in stocks",
        hint: "How far a year's return usually strays. Commissie Parameters 2022: 20%.",
      },
      long_run_yield: {
        label: "Ten-year interest, long run",
        hint: "Commissie Parameters 2022: 2%.",
      },
      long_run_short_rate: {
        label: "Short-term interest, long run",
        hint: "Our own choice: 1.5%.",
      },
      ten_year_yield: {
        label: "Ten-year interest today",
        hint: "Starts at its long-run level. How rates move: Commissie Parameters 2019.",
      },
    },
    lifeTitle: "Life expectancy and prices",
    mortality: {
      label: "Life expectancy",
      hint: "Dutch men and women together, from the Human Mortality Database, 1970 to 2019.",
    },
    mortalities: {
      cohort: "Keeps rising",
      period: "Stays as in 2019",
      none: "Everyone reaches the highest age",
    },
    finalAge: { label: "Highest age", hint: "The last age at which a pension is paid." },
    patience: {
      label: "Impatience",
      hint: "How much less each later year of retirement counts for you. Our own choice: 2%.",
    },
    countryPrices: {
      label: "Dutch against euro-area prices",
      hint: "How far they drift apart in a year. Chen, Beetsma and van Wijnbergen, 2019: 0.72%.",
    },
    groupPrices: {
      label: "Retirees' against workers' prices",
      hint: "The same, for what each group buys. Same study: 0.6%.",
    },
  },
  keeping: {
    title: "Keep and share",
    intro: "Your plan is kept in this browser only.",
    notKept: "These figures are gone when you leave. Keep them as a link or a file.",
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
      `${label} (${currency} a month, today's money, before tax)`,
    fromYear: (year: number): string =>
      `This plan is from ${year}. Update your age, then check your wage and pot.`,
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
  problems: {
    load_failed: "Part of the calculator could not be loaded. Check your connection.",
    worker_failed: "The calculation stopped unexpectedly. Your input is safe.",
    out_of_memory: "This device ran out of memory. Your input is safe.",
    unsupported_browser:
      "This browser is too old for the calculator. It needs Chrome 110, Firefox 115, Safari 16.4 or later.",
    damaged_link: "It is incomplete or has been changed; ask for it again.",
    newer_version: "It comes from a newer version of Glidelab.",
    too_large: "It is too large.",
    malformed_json: "It is not a Glidelab scenario.",
    unknown_field: "A setting is unknown.",
    unknown_choice: "A choice is unknown.",
    missing_field: "A setting is missing.",
    not_applicable: "A setting does not apply.",
    wrong_type: "A setting has the wrong form.",
    out_of_range: "A figure is out of range.",
    inconsistent: "Two settings do not go together.",
    impossible_market: "A market with these figures cannot exist.",
    no_means:
      "With no savings and no income, there is nothing to calculate. Enter a pot, a wage or a pension.",
    not_computable: "Together these figures are too extreme to calculate with.",
    age_rounded: "We calculate in whole years, so each age is rounded to the nearest year.",
    years_without_income:
      "If your pot stays empty, you have no income at all until your other pensions start.",
    solver_check:
      "We could not confirm our own calculation for these figures, so we show no amounts. Less extreme figures, such as a lower risk aversion, usually help.",
    bridge_falls_short:
      "Your pot may be too small to make up for the state pension until that starts. You then have less income in those first years.",
    not_converged:
      "The search for the best mix stopped early in places, so a slightly better one may exist.",
    not_an_overview: "This is not the JSON or XML download from mijnpensioenoverzicht.nl.",
    empty_overview: "This overview lists no old-age pension.",
    bad_overview_value: "This overview has a figure that cannot be right.",
  },
};

export type Messages = typeof en;
