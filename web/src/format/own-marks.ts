/**
 * A field's text, and where it holds marks that the field wrote itself. Such a mark keeps its
 * meaning while the user edits around it: "50,000" less a zero is five thousand, not fifty.
 */
export interface MarkedText {
  text: string;
  marks: { at: number; isDecimal: boolean }[];
}

export function asShown(text: string, decimalMark: string): MarkedText {
  const marks = [...text.matchAll(/(?<=\d)\D(?=\d)/g)].map((match) => ({
    at: match.index,
    isDecimal: match[0] === decimalMark,
  }));
  return { text, marks };
}

/** The marks that outlive an edit. `replacesAll`: the whole text was selected for it. */
export function edited(before: MarkedText, text: string, replacesAll: boolean): MarkedText {
  const shorter = Math.min(before.text.length, text.length);
  let start = 0;
  while (start < shorter && before.text[start] === text[start]) start += 1;
  let end = 0;
  while (start + end < shorter && before.text.at(-1 - end) === text.at(-1 - end)) end += 1;
  const growth = text.length - before.text.length;
  const isKeystroke = start + end === shorter && Math.abs(growth) <= 1;
  if (replacesAll && !isKeystroke) return { text, marks: [] };
  const marks = before.marks.flatMap((mark) => {
    if (mark.at < start) return [mark];
    return mark.at >= before.text.length - end ? [{ ...mark, at: mark.at + growth }] : [];
  });
  return { text, marks };
}

/** The text without the field's own grouping marks. */
export function ungrouped({ text, marks }: MarkedText): string {
  return text
    .split("")
    .filter((_, i) => !marks.some(({ at, isDecimal }) => at === i && !isDecimal))
    .join("");
}
