/** The XML download with the same content as a JSON one. */
export function asXml(value, tag) {
  if (Array.isArray(value)) return value.map((item) => asXml(item, tag)).join("");
  const inner =
    typeof value === "object"
      ? Object.entries(value)
          .map(([key, each]) => asXml(each, key))
          .join("")
      : value;
  return `<p:${tag}>${inner}</p:${tag}>`;
}
