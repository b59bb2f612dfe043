export type { Scenario } from "../generated/scenario.js";

import type { Scenario } from "../generated/scenario.js";

/** `std_error` is 0 where nothing was sampled. */
export interface Estimate {
  value: number;
  std_error: number;
  /** Only in a preview: its few paths may leave this figure more than 2% off. */
  is_rough?: true;
}

/** Equally long columns. A distribution has percentiles; a single figure has `std_error`. */
export interface Series {
  age?: number[];
  year?: number[];
  mean: number[];
  p5?: number[];
  p50?: number[];
  p95?: number[];
  std_error?: number[];
}

export type Cell = number | string | null;

export interface Table {
  columns: string[];
  rows: Cell[][];
}

/** An error or a warning. `code` is stable, and `path` names the field or is empty. */
export interface Problem {
  code: string;
  path: string;
  message: string;
  /** If the error is a question, its answers: values for the field that `path` names. */
  choices?: string[];
}

export interface Result {
  /** Complete, so that it can be run again. */
  scenario: Scenario;
  summary: Record<string, Estimate>;
  series: Record<string, Series>;
  tables: Record<string, Table>;
  warnings: Problem[];
}

/** The declaration of a summary, a series, a table or a column. A "#" in a name stands for a number. */
export interface Output {
  name: string;
  meaning: string;
  unit?: string;
  /** Completes "Present ...". Without it, every result has this output. */
  when?: string;
  axis?: "age" | "year";
  is_text?: boolean;
  choices?: string[];
  /** A cell may be null. */
  has_gaps?: boolean;
  columns?: Output[];
}

export type ResultSchema = Record<"summary" | "series" | "tables", Output[]>;

export interface Papers {
  rule: string;
  claim_rule: string;
  papers: {
    name: string;
    source: string;
    /** Why most figures that differ do so. */
    main_reason: string;
    readings: { preset: string; reason: string }[];
    claims: { claim: string; job: number }[];
    /** `reading` is the preset of another reading than the first. */
    tables: { name: string; title: string; allowance: number; reading?: string; jobs: number[] }[];
  }[];
}

export interface TestedClaim {
  claim: string;
  verdict: "confirmed" | "confirmed in direction only" | "not confirmed";
  evidence: { label: string; printed: string; unit: string; ours: number; error: number }[];
  reason?: string;
}

/** A published figure beside ours. */
export interface Comparison {
  table: string;
  row: string;
  column: string;
  /** Empty where the paper has only words. */
  printed: string;
  unit: string;
  ours?: number;
  error?: number;
  verdict: "agrees" | "differs" | "cannot be checked";
  reason?: string;
}

/** Gets the share of the work that is done, from 0 to 1. */
export type OnProgress = (done: number) => void;

/** A data file as it is stored. `name` appears in messages, and can select its columns. */
export interface DataFile {
  name: string;
  bytes: Uint8Array;
}

/** Market paths that `readScenarios` has read. They are no format for storage. */
export type Scenarios = Uint8Array;

/** An estimate from data files. Its `scenario` uses the block. */
export interface Calibration extends Result {
  request: Record<string, unknown>;
  block: object;
}

/** A profile's column is its share in stocks. Excess and protection are a solidarity contract's. */
export type Asset =
  "stocks" | "bonds" | "cash" | "ignore" | "profile" | "excess" | "protection" | "unknown";

/** What the first column of a provider's table counts: ages, time to retirement, or years of birth. */
export type Counts = "ages" | "years" | "months" | "birth_years";

export interface AboutTable {
  /** For a table that counts to the state pension. */
  statePensionAge?: number;
  /** Today's, for a table by year of birth. */
  year?: number;
  counts?: Counts;
}

export type GlideRow = { age: number; stocks: number; bonds?: number };
type ByAge = { age: number; value: number }[];

export type PastedGlidePath = {
  columns: { name: string; asset: Asset }[];
  counts?: Counts;
  warnings: Problem[];
} & (
  | { rows: GlideRow[] }
  | { problem: "profiles"; line: string; profiles: { name: string; rows: GlideRow[] }[] }
  | { problem: "solidarity"; line: string; solidarity: { excess_share: ByAge; protection: ByAge } }
  | {
      problem: "empty" | "unreadable" | "age" | "share" | "repeated" | "columns" | "rises";
      line: string;
    }
);

/** Gross euros a year. `from_age` is 0 for a pension that is being paid. */
export type EarnedRight = {
  amount: number;
  from_age: number;
  until_age?: number;
  partner_pension?: number;
};

/** The download from Mijnpensioenoverzicht. */
export interface Overview {
  /** Fields of a planner's person. */
  person: {
    born?: string;
    state_pension_age?: number;
    state_pension?: number;
    rights: EarnedRight[];
  };
  household: { together?: boolean; state_pension_alone?: number; state_pension_together?: number };
  /** The rights by provider, for confirming. The names identify a person, so share none. */
  providers: {
    name: string;
    is_contribution: boolean;
    only_alone: boolean;
    only_reachable: boolean;
    is_partner_insured: boolean;
    rights: EarnedRight[];
  }[];
  /** Amounts that are in no right, and are no repeat or total. */
  unused: { kind: "untaxed" | "ex_partner" | "orphan" | "partner" | "other"; amount: number }[];
  warnings: Problem[];
}
