import { Failure } from "../../../engine/failure";
import { isObject } from "../../../engine/scenario";
import type { Json } from "../../../engine/types";
import { parseMonth } from "../../../format/months";
import { parseNumber, tidy } from "../../../format/parse-number";

/** Gross euros a year, from one age until another or for life. */
export interface Payment {
  amount: number;
  fromAge: number;
  untilAge?: number;
}

/** What has been earned so far with one provider, under one number. */
export interface Right {
  /** Shown for confirming only: it identifies a person, and is never stored. */
  provider: string;
  isContribution: boolean;
  /** An extra pension for someone who lives alone. */
  onlyAlone: boolean;
  /** The file gives only what can be reached, which may include future contributions. */
  onlyReachable: boolean;
  payments: Payment[];
  /** What a surviving partner gets for life. */
  partnerPension: number;
}

export interface Overview {
  /** Some provider did not answer, or the register reported a fault. */
  incomplete: boolean;
  born?: string;
  together?: boolean;
  /** `age` is missing for someone who already draws it. */
  statePension?: { age?: number; single?: number; together?: number };
  rights: Right[];
}

type Node = Json | undefined;

const MOST_DEPTH = 24;

/** Repeated elements become lists, so XML reads like the JSON. */
function fromXml(element: Element, depth: number): Json {
  if (depth > MOST_DEPTH) return null;
  if (element.children.length === 0) return element.textContent?.trim() ?? "";
  const groups = new Map<string, Json[]>();
  for (const child of element.children) {
    const group = groups.get(child.localName) ?? [];
    group.push(fromXml(child, depth + 1));
    groups.set(child.localName, group);
  }
  return Object.fromEntries(groups);
}

function parseDocument(text: string): Node {
  if (text.trimStart().startsWith("<")) {
    // An overview declares no entities, and expanding them is a way to hang a page.
    if (/<!ENTITY/i.test(text)) return undefined;
    const xml = new DOMParser().parseFromString(text.trimStart(), "application/xml");
    return xml.querySelector("parsererror") ? undefined : fromXml(xml.documentElement, 0);
  }
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The entries under a name, in any case, whether there is one or a list. */
function all(node: Node, name: string): Json[] {
  if (!isObject(node)) return [];
  return Object.entries(node)
    .filter(([key]) => key.toLowerCase() === name.toLowerCase())
    .flatMap(([, value]): Json[] => (Array.isArray(value) ? value : [value ?? null]))
    .filter((value) => value !== null);
}

function one(node: Node, ...path: string[]): Node {
  return path.reduce((inner, name) => all(inner, name)[0], node);
}

/** The same, at any depth: downloads differ in what they wrap the overview in. */
function find(node: Node, name: string, depth = 0): Json[] {
  const here = all(node, name);
  if (here.length > 0 || depth > MOST_DEPTH || typeof node !== "object" || node === null)
    return here;
  return Object.values(node).flatMap((inner) => find(inner, name, depth + 1));
}

function numberOf(node: Node, name: string): number | undefined {
  const value = one(node, name);
  if (value === undefined || value === "") return undefined;
  const reading = parseNumber(String(value), { isMoney: typeof value === "string" });
  const number = typeof value === "number" ? value : reading.kind === "number" ? reading.value : -1;
  if (number >= 0 && number <= 1e9) return number;
  throw new Failure("bad_overview_value", `${name}: ${JSON.stringify(value).slice(0, 40)}`);
}

/** Undefined for "today" and "death". */
function ageOf(bound: Node): number | undefined {
  const age = one(bound, "Leeftijd");
  const years = numberOf(age, "Jaren");
  if (years === undefined) return undefined;
  const exact = years + (numberOf(age, "Maanden") ?? 0) / 12;
  if (exact > 120) throw new Failure("bad_overview_value", `Jaren: ${years}`);
  return tidy(exact);
}

/** A state pension builds up by living in the country, so what can be reached is what counts. */
function readStatePension(periods: Json[]): Overview["statePension"] {
  for (const period of periods) {
    const details =
      one(period, "AOW", "AOWDetailsOpbouw") ?? one(period, "AOW", "AOWDetailsUitkering");
    const amount = (household: string): number | undefined =>
      numberOf(details, `TeBereiken${household}`) ??
      numberOf(details, `Uitkering${household}`) ??
      numberOf(details, `Opgebouwd${household}`);
    const single = amount("Alleenstaand");
    const together = amount("Samenwonend");
    if (single || together) return { age: ageOf(one(period, "Van")), single, together };
  }
  return undefined;
}

function keyOf(kind: string, entry: Json): string {
  return JSON.stringify([kind, one(entry, "PensioenUitvoerder"), one(entry, "HerkenningsNummer")]);
}

/** By right: what is earned so far for a death after retirement, in the period that lasts for life. */
function readPartnerPensions(periods: Json[]): Map<string, number> {
  const amounts = new Map<string, number>();
  for (const period of periods.filter((each) => ageOf(one(each, "Tot")) === undefined)) {
    for (const kind of ["Pensioen", "IndicatiefPensioen"]) {
      for (const entry of all(period, kind)) {
        const sums = one(entry, "Bedragen");
        amounts.set(
          keyOf(kind, entry),
          numberOf(sums, "OpgebouwdBedragNaPens") ?? numberOf(sums, "OpgebouwdBedrag") ?? 0,
        );
      }
    }
  }
  return amounts;
}

/** Only the overview's own top level counts: deeper down, a date of birth may be someone else's. */
function readPerson(root: Node): Pick<Overview, "born" | "together"> {
  const text = (name: string): string => {
    const value =
      one(root, name) ?? one(root, "Bijzonderheden", name) ?? one(root, "Persoon", name);
    return typeof value === "string" ? value : "";
  };
  const situation = text("LevensSituatie");
  return {
    born: parseMonth(text("Geboortedatum").split("T")[0] ?? ""),
    together: /alleen/i.test(situation)
      ? false
      : /samen|gehuwd|partner/i.test(situation) || undefined,
  };
}

/** A right recurs in every period that it covers. Periods that join up at one amount are merged. */
function readRights(periods: Json[], partnerPeriods: Json[]): Right[] {
  const rights = new Map<string, Right>();
  const forPartner = readPartnerPensions(partnerPeriods);
  for (const period of periods) {
    const fromAge = ageOf(one(period, "Van")) ?? 0;
    const untilAge = ageOf(one(period, "Tot"));
    if (untilAge !== undefined && untilAge <= fromAge) continue;
    const seen = new Set<string>();
    for (const kind of ["Pensioen", "IndicatiefPensioen", "AlleenstaandenPensioen"]) {
      for (const entry of all(period, kind)) {
        // TeBereiken includes future contributions, which the model adds itself.
        const earned = numberOf(entry, "Uitkering") || numberOf(entry, "Opgebouwd");
        const amount = earned ?? numberOf(entry, "TeBereiken");
        if (!amount) continue;
        const name = one(entry, "PensioenUitvoerder");
        const provider = typeof name === "string" ? name : "";
        let key = keyOf(kind, entry);
        while (seen.has(key)) key += "+";
        seen.add(key);

        const right = rights.get(key) ?? {
          provider,
          isContribution: kind === "IndicatiefPensioen",
          onlyAlone: kind === "AlleenstaandenPensioen",
          onlyReachable: earned === undefined,
          payments: [],
          partnerPension: forPartner.get(key) ?? 0,
        };
        rights.set(key, right);
        const last = right.payments.at(-1);
        if (last?.amount === amount && last.untilAge === fromAge) last.untilAge = untilAge;
        else right.payments.push({ amount, fromAge, untilAge });
      }
    }
  }
  return [...rights.values()];
}

/** Reads the JSON or XML download of Mijnpensioenoverzicht. Throws a `Failure`. */
export function readOverview(text: string): Overview {
  const root = parseDocument(text);
  const periods = find(root, "OuderdomsPensioenDetails")
    .flatMap((details) => all(details, "OuderdomsPensioen"))
    .sort((a, b) => (ageOf(one(a, "Van")) ?? 0) - (ageOf(one(b, "Van")) ?? 0));
  const [status] = find(root, "StatusCode");
  if (periods.length === 0 && status === undefined) {
    throw new Failure("not_an_overview", "The file has no OuderdomsPensioenDetails.");
  }
  const statePension = readStatePension(periods);
  const partnerPeriods = find(root, "PartnerPensioenDetails").flatMap((details) =>
    all(details, "PartnerPensioen"),
  );
  const rights = readRights(periods, partnerPeriods);
  if (!statePension && rights.length === 0) {
    throw new Failure("empty_overview", "The file lists no old-age pension.");
  }
  const isFilled = (node: Node): boolean =>
    typeof node === "object" && node !== null ? Object.values(node).some(Boolean) : Boolean(node);
  const incomplete =
    (status !== undefined && Number(status) !== 0) ||
    ["OntbrekendePuvsError", "OntbrekendePuvsGeenGegevens"].some((name) =>
      find(root, name).some(isFilled),
    );
  return { incomplete, ...readPerson(root), statePension, rights };
}
