import { Failure } from "../../../engine/failure";
import { isObject } from "../../../engine/scenario";
import type { Json } from "../../../engine/types";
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
  payments: Payment[];
}

export interface Overview {
  /** Some provider did not answer, or the register reported a fault. */
  incomplete: boolean;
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
  return tidy(Math.round(exact * 100) / 100);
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

/** A right recurs in every period that it covers. Periods that join up at one amount are merged. */
function readRights(periods: Json[]): Right[] {
  const rights = new Map<string, Right>();
  for (const period of periods) {
    const fromAge = ageOf(one(period, "Van")) ?? 0;
    const untilAge = ageOf(one(period, "Tot"));
    if (untilAge !== undefined && untilAge <= fromAge) continue;
    const seen = new Set<string>();
    for (const kind of ["Pensioen", "IndicatiefPensioen"]) {
      for (const entry of all(period, kind)) {
        // TeBereiken includes future contributions, which the model adds itself.
        const amount = numberOf(entry, "Opgebouwd") || numberOf(entry, "Uitkering");
        if (!amount) continue;
        const name = one(entry, "PensioenUitvoerder");
        const provider = typeof name === "string" ? name : "";
        let key = JSON.stringify([kind, provider, one(entry, "HerkenningsNummer")]);
        while (seen.has(key)) key += "+";
        seen.add(key);

        const right = rights.get(key) ?? {
          provider,
          isContribution: kind !== "Pensioen",
          payments: [],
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
  const rights = readRights(periods);
  if (!statePension && rights.length === 0) {
    throw new Failure("empty_overview", "The file lists no old-age pension.");
  }
  const isFilled = (node: Node): boolean =>
    typeof node === "object" && node !== null ? Object.values(node).some(Boolean) : Boolean(node);
  const incomplete =
    (status !== undefined && Number(status) !== 0) ||
    find(root, "OntbrekendePuvsError").some(isFilled);
  return { incomplete, statePension, rights };
}
