export const problems = {
  load_failed: "Part of the calculator could not be loaded. Check your connection.",
  worker_failed: "The calculation stopped unexpectedly. Your input is safe.",
  out_of_memory: "This device ran out of memory. Your input is safe.",
  unsupported_browser:
    "This browser is too old for the calculator. It needs Chrome 110, Firefox 115, Safari 16.4 or later.",
  wrong_arithmetic:
    "This browser gets a test sum wrong, so we do not let it calculate your figures. Update it, or try another browser.",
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
  solver_check:
    "We could not confirm our own calculation for these figures, so we show no amounts. Less extreme figures, such as a lower risk aversion, usually help.",
  bridge_falls_short:
    "Your pension may be too small to make up for the state pension until that starts. You then have less income in those first years.",
  not_converged:
    "The search for the best mix stopped early in places, so a slightly better one may exist.",
  not_an_overview: "This is not the JSON or XML download from mijnpensioenoverzicht.nl.",
  empty_overview: "This overview lists no old-age pension.",
  bad_overview_value: "This overview has a figure that cannot be right.",
  counted_as_nearest:
    "We know only stocks, bonds and cash. Other investments, such as property or mortgages, count as the nearest of those.",
  columns_by_course:
    "The names do not say what the columns hold, so the one that falls with age counts as stocks.",
  stocks_rise: "The share in stocks rises with age, which is unusual. Check the columns.",
  few_scenarios:
    "These are few scenarios, so bad and good weather are rough, and the best path may only fit these.",
  flat_curve: "This history has one interest rate, which we take for every term.",
  no_real_curve:
    "These scenarios have no real interest rates, so we estimate the price of what rises with prices.",
  impossible_birth: "This date of birth cannot be used.",
  outside_legal_window:
    "The law does not let a pension start at this age. You can still stop work then, with the pension starting at the nearest age that is allowed.",
  above_legal_limit: "This is more than the law allows.",
  age_rounded_to_month: "We calculate in whole months, so an age is rounded to the nearest month.",
  decrease_limited:
    "Your plan holds too few stocks for this fixed decrease, so we use the smaller one that the law allows.",
  old_state_pension:
    "We assume the full basic State Pension of the old scheme. Many get more or less, so enter your own amount.",
  short_record:
    "We count only the years until you stop towards your State Pension. Credits and voluntary payments can add to it.",
  wealth_cancels_benefits:
    "In some years your savings are above the limit for a benefit, so you lose all of it. A little less in savings can then leave you more.",
  no_target: "We have nothing to base a target on. Fill one in to see whether it is enough.",
  income_below_target:
    "In some years before you stop, your income is under your target. The verdict does not count those years.",
  needs_saving: "Your target holds only if you put aside what you get above it.",
  pension_starts_later:
    "The law does not let your pension start yet when you stop, so we start it as soon as it may.",
  wage_not_counted:
    "Work has already ended, so the wage is not paid. If work goes on, enter a later age for stopping.",
  one_off_unpaid:
    "Your savings may be too small for a one-off expense. Where they are, your target is not met.",
  years_without_income: "In some months you have no wage or pension at all.",
  fund_terms_assumed:
    "We do not know all of your fund's terms, so we assume some. Check the contribution on your payslip.",
  payout_not_chosen:
    "Your fund decides how your pension is paid out. Your own choice counts only for other pots.",
  conversion_past:
    "Your earned pension has already become capital. It is better to enter the capital on your statement.",
  counted_twice:
    "The capital at your fund already holds what you earned there. Remove an earned pension from that same fund, or it counts twice.",
  own_plan_beats_best:
    "Your own plan does better than any path that only falls with age, so you miss nothing.",
  above_deductible_room:
    "You pay in more than you may deduct. The part above the legal room gets no tax relief here.",
  bridge_at_legal_limit:
    "The law limits how much pension may be brought forward. So until the state pension starts, you have less than afterwards.",
  retired_alone:
    "One of you passes the highest age before all pensions have started, so the amounts above are for the other alone.",
  damaged_page: "Its what-ifs and marks are damaged.",
  months_rounded: "A plan runs by whole ages, so months count as the nearest year.",
  stacked_edition:
    "This looks like the CSV edition of the official set, which we cannot use. Choose the workbook (xlsx) of the same quarter.",
  implausible_data:
    "Most returns or rates of inflation in here are over 50% a year. Write 6% as 0.06, and not as 1.06 or 6.",
  malformed_table: "A table in the file is damaged, or ends midway.",
  no_table: "The file holds no table that we can read.",
  gap_in_data: "Figures are missing from the file.",
  bad_value: "The file has a figure that cannot be right.",
  unknown_column: "A column cannot be found.",
  missing_maturity: "A column of interest rates names no term.",
  ambiguous_data: "The file can be read in more than one way.",
};
