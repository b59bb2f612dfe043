import { Failure } from "../engine/failure";
import { isObject } from "../engine/scenario";
import type { JsonObject } from "../engine/types";

const LINK_VERSION = 1;
/** Far above a real link, which has about a thousand characters. */
const MOST_CHARACTERS = 100_000;

export interface Shared {
  scenario: JsonObject;
  /** Of a `dc` scenario. A planner's follows its rules. */
  currency?: string;
  /** The fields that still hold an example's value. */
  examples?: string[];
}

/** 32-bit FNV-1a. A changed digit would otherwise open as somebody else's numbers. */
function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (const letter of text) hash = Math.imul(hash ^ letter.charCodeAt(0), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** "version.payload.checksum", where the payload is JSON in base64url. */
export function encodeLink(shared: Shared): string {
  const bytes = new TextEncoder().encode(JSON.stringify(shared));
  const payload = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");
  return `${LINK_VERSION}.${payload}.${checksum(payload)}`;
}

function parsePayload(payload: string): unknown {
  try {
    const binary = atob(payload.replaceAll("-", "+").replaceAll("_", "/"));
    return JSON.parse(new TextDecoder().decode(Uint8Array.from(binary, (c) => c.charCodeAt(0))));
  } catch {
    return undefined;
  }
}

/** Throws a `Failure`. The core still has to check the scenario. */
export function decodeLink(text: string): Shared {
  if (text.length > MOST_CHARACTERS) {
    throw new Failure("too_large", `The link has over ${MOST_CHARACTERS} characters.`);
  }
  const [version = "", payload = "", sum] = text.split(".");
  if (/^\d+$/.test(version) && Number(version) > LINK_VERSION) {
    throw new Failure("newer_version", `The link has format version ${version}.`);
  }
  const intact = version === String(LINK_VERSION) && sum === checksum(payload);
  const shared = intact ? parsePayload(payload) : undefined;
  if (!isObject(shared) || !isObject(shared.scenario)) {
    throw new Failure("damaged_link", "The link is incomplete or has been changed.");
  }
  const { scenario, currency, examples } = shared;
  return {
    scenario,
    ...(typeof currency === "string" && { currency }),
    ...(Array.isArray(examples) && { examples: examples.map(String) }),
  };
}
