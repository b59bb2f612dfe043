import { describe, expect, test } from "vitest";
import { toCsv } from "../../web/src/format/csv";
import { decodeText } from "../../web/src/format/decode-text";
import { parseMonth } from "../../web/src/format/months";
import { parseNumber } from "../../web/src/format/parse-number";
import { decodeLink, encodeLink } from "../../web/src/sharing/link";

test("a month is read as people write it, and a year alone is not guessed at", () => {
  for (const text of [
    "05-1981",
    "5/1981",
    "5,1981",
    "051981",
    "17051981",
    "1981-05",
    "1981-05-17",
    "17-5-1981",
    "mei 1981",
    "17 May 1981",
  ])
    expect(parseMonth(text), text).toBe("1981-05");
  for (const text of [
    "",
    "1981",
    "13-1981",
    "00-1981",
    "05-81",
    "1981-1982",
    "5x1981",
    "5/17/1981",
  ])
    expect(parseMonth(text), text).toBeUndefined();
});

describe("typed numbers", () => {
  test.each([
    ["45.000", 45000],
    ["45 000", 45000],
    ["45\u202f000", 45000],
    ["45,000", 45000],
    ["45'000", 45000],
    ["€ 45.000,50", 45000.5],
    ["$1,234,567.8", 1234567.8],
    ["45.000,-", 45000],
    ["45000 euro", 45000],
    ["45,5", 45.5],
    ["0,500", 0.5],
    ["-€5", -5],
    ["12,34,567", 1234567],
    ["45k", 45000],
  ])("%s is %d in money", (text, value) => {
    expect(parseNumber(text, { isMoney: true })).toEqual({ kind: "number", value });
  });

  test.each([
    ["67 jaar", 67],
    ["67¼", 67.25],
    ["67y3m", 67.25],
    ["67 jaar en 6 maanden", 67.5],
  ])("%s is %d as an age", (text, value) => {
    expect(parseNumber(text, { isAge: true })).toEqual({ kind: "number", value });
  });

  test("a doubt is settled by the range, or else asked", () => {
    const allows = (value) => value <= 100;
    expect(parseNumber("3,5%")).toEqual({ kind: "number", value: 3.5 });
    expect(parseNumber("−0,5")).toEqual({ kind: "number", value: -0.5 });
    expect(parseNumber("3,125", { allows })).toEqual({ kind: "number", value: 3.125 });
    expect(parseNumber("3,125")).toEqual({ kind: "ambiguous", values: [3.125, 3125] });
  });

  test.each(["45.", "4 5", "1.2.3", "12,34,56", "abc", "-", "1e999", "0x10", "--1"])(
    "%s is no number",
    (text) => {
      expect(parseNumber(text).kind).toBe("invalid");
    },
  );
});

test("a link comes back whole, and any damage is noticed", () => {
  const shared = { scenario: { model: "dc", label: "Zoë <b> & 年金" }, currency: "GBP" };
  const link = encodeLink(shared);
  expect(decodeLink(link)).toEqual(shared);
  for (let i = 2; i < link.length; i += 1) {
    const changed = link.slice(0, i) + (link[i] === "a" ? "b" : "a") + link.slice(i + 1);
    for (const damaged of [changed, link.slice(0, i)]) {
      expect(() => decodeLink(damaged)).toThrow(expect.objectContaining({ code: "damaged_link" }));
    }
  }
  expect(() => decodeLink(`2${link.slice(1)}`)).toThrow(
    expect.objectContaining({ code: "newer_version" }),
  );
});

test("CSV keeps text as text, in the locale's form", () => {
  expect(toCsv([["=1+1", 'a;"b"', -1.5]], "nl")).toBe('\uFEFF\'=1+1;"a;""b""";-1,5\r\n');
  expect(toCsv([["@x", 1.5]], "en")).toBe("\uFEFF'@x,1.5\r\n");
});

test("text is decoded from the usual encodings", () => {
  const utf16 = Buffer.from("\uFEFF{é}", "utf16le");
  for (const bytes of [
    Buffer.from("\uFEFF{é}"),
    utf16,
    Buffer.from(utf16).swap16(),
    Buffer.from("{é}", "latin1"),
  ]) {
    expect(decodeText(bytes)).toBe("{é}");
  }
});
