// Where a chart's names stand.
import { expect, test } from "vitest";
import { frameOf } from "../../web/src/charts/frame";
import { labelsOf } from "../../web/src/charts/labels";

test("no handle covers a line's name, wherever it is dragged", () => {
  for (let stocks = 0; stocks <= 1; stocks += 0.05) {
    const spec = {
      kind: "lines",
      xs: [25, 65],
      range: [0, 1],
      format: String,
      lines: [
        { label: "Best", values: [1, 0.3] },
        { label: "Plan", values: [0.75, stocks] },
      ],
      handles: { points: [{ x: 65, y: stocks }] },
    };
    const frame = frameOf(spec, 340);
    for (const { text, y } of labelsOf(spec, frame)) {
      // From the middle of letters that are 10 pixels high, to that of a dot of 15.
      expect(Math.abs(y - 5 - frame.y(stocks)), `${text} at ${stocks}`).toBeGreaterThan(12.5);
    }
  }
});
