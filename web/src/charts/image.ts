import { h, render } from "preact";
import { frameOf } from "./frame";
import { BEHIND } from "./marks";
import { Plot } from "./Plot";
import { LIGHT } from "./palette";
import { type ChartSpec, keyOf } from "./spec";

const WIDTH = 720;
const MARGIN = 24;
const SHARPNESS = 2;

function wrap(context: CanvasRenderingContext2D, text: string): string[] {
  const lines = [""];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`.trim();
    if (context.measureText(longer).width <= WIDTH) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

async function load(svg: SVGSVGElement): Promise<HTMLImageElement> {
  const source = new XMLSerializer().serializeToString(svg);
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([source], { type: "image/svg+xml" }));
  await image.decode();
  URL.revokeObjectURL(image.src);
  return image;
}

/** A PNG of the chart on white, with its title, caption, legend and the setting that it shows. */
export async function toImage(spec: ChartSpec, setting = ""): Promise<Blob> {
  const palette = LIGHT;
  const holder = document.createElement("div");
  render(h(Plot, { spec, frame: frameOf(spec, WIDTH), palette }), holder);
  const svg = holder.querySelector("svg");
  if (!svg) throw new Error("The chart was not drawn.");
  svg.setAttribute("color", palette.text);
  const plot = await load(svg);
  const canvas = document.createElement("canvas");
  const context = canvas.getContext("2d");
  if (!context) throw new Error("This browser cannot draw images.");

  const body = "14px system-ui, sans-serif";
  context.font = body;
  const caption = [spec.caption, setting].filter(Boolean).flatMap((text) => wrap(context, text));
  let [x, y] = [0, 52 + 20 * caption.length];
  const legend = [...spec.lines, ...(spec.behind?.label ? [spec.behind] : [])].map(({ label }) => {
    const width = 48 + context.measureText(label).width;
    if (x + width > WIDTH + 20) [x, y] = [0, y + 22];
    x += width;
    return { label, left: x - width, base: y };
  });
  canvas.width = SHARPNESS * (WIDTH + 2 * MARGIN);
  canvas.height = SHARPNESS * (y + 16 + plot.height + 2 * MARGIN);
  context.fillStyle = palette.background;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.setTransform(SHARPNESS, 0, 0, SHARPNESS, SHARPNESS * MARGIN, SHARPNESS * MARGIN);
  context.fillStyle = palette.text;
  context.font = "600 20px system-ui, sans-serif";
  context.fillText(spec.title, 0, 16);
  context.font = body;
  for (const [i, line] of caption.entries()) context.fillText(line, 0, 42 + 20 * i);

  for (const [i, { label, left, base }] of legend.entries()) {
    const { colour, dashes } = keyOf(spec, i, palette);
    context.strokeStyle = colour;
    context.lineWidth = dashes ? 2.5 : 12;
    context.setLineDash(dashes?.match(/\d+/g)?.map(Number) ?? []);
    if (i === spec.lines.length) {
      context.strokeStyle = `rgb(0 0 0 / ${BEHIND.opacity})`;
      context.lineWidth = BEHIND.width;
      context.setLineDash([]);
    }
    context.stroke(new Path2D(`M${left} ${base - 5}h22`));
    context.fillText(label, left + 28, base);
  }
  context.drawImage(plot, 0, y + 16);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("No image was made.")))),
  );
}
