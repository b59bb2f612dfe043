import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { t } from "../i18n";
import { download } from "../sharing/files";
import { DataTable } from "../ui/DataTable";
import { showsPreview } from "../ui/form-state";
import { Drawing } from "./Drawing";
import { namedAtEnd } from "./labels";
import { AREA_OPACITY, BEHIND } from "./marks";
import { ON_PAGE } from "./palette";
import { type ChartSpec, keyOf } from "./spec";

function Legend({ spec }: { spec: ChartSpec }): VNode | null {
  const named = namedAtEnd(spec);
  if (named.length === spec.lines.length && !spec.behind?.label) return null;
  return (
    <ul class="legend">
      {spec.lines.map((line, i) => {
        if (named.includes(line)) return null;
        const { colour, dashes } = keyOf(spec, i, ON_PAGE);
        return (
          <li key={line.label}>
            <svg width={dashes ? 24 : 12} height="12" aria-hidden="true">
              <path
                d="M0 6h24"
                stroke={colour}
                stroke-width={dashes ? 2.5 : 12}
                stroke-dasharray={dashes}
                stroke-opacity={spec.kind === "sources" ? AREA_OPACITY : 1}
              />
            </svg>
            {line.label}
          </li>
        );
      })}
      {spec.behind?.label && (
        <li>
          <svg width="24" height="12" aria-hidden="true">
            <path
              d="M0 6h24"
              stroke={ON_PAGE.ink}
              stroke-width={BEHIND.width}
              stroke-opacity={BEHIND.opacity}
            />
          </svg>
          {spec.behind.label}
        </li>
      )}
    </ul>
  );
}

export function fileNameOf(title: string): string {
  return ["glidelab", ...(title.toLowerCase().match(/[\p{L}\d]+/gu) ?? [])].join("-");
}

async function saveImage(spec: ChartSpec, setting?: string): Promise<void> {
  const { toImage } = await import("./image");
  download(`${fileNameOf(spec.title)}.png`, await toImage(spec, setting));
}

function SaveImage({ spec, setting }: Pick<Props, "spec" | "setting">): VNode {
  return (
    <button
      type="button"
      class="link"
      disabled={showsPreview.value}
      onClick={() => saveImage(spec, setting?.())}
    >
      {t().chart.saveImage}
    </button>
  );
}

interface Props {
  spec: ChartSpec;
  level?: 2 | 3;
  /** Takes the height that the style sheet gives it. */
  fills?: boolean;
  /** What a saved image says that it shows. */
  setting?(): string;
  /** More tools. */
  children?: ComponentChildren;
}

/** A chart with its sentence, legend, table view and image. */
export function Chart({ spec, level = 2, fills, setting, children }: Props): VNode {
  const [asTable, setAsTable] = useState(false);
  const Heading = level === 2 ? "h2" : "h3";
  const cell = (value: number | undefined): string =>
    value !== undefined && Number.isFinite(value) ? spec.format(value) : "";
  return (
    <figure class={fills ? "chart fills" : "chart"}>
      <figcaption>
        <Heading>{spec.title}</Heading>
        <p>{spec.caption}</p>
      </figcaption>
      {asTable ? (
        <DataTable
          compact
          label={spec.title}
          head={[spec.xLabel, ...spec.lines.map((line) => line.label)]}
          rows={spec.xs.map((x, i) => [
            spec.formatX?.(x) ?? x,
            ...spec.lines.map((line) => cell(line.values[i])),
          ])}
        />
      ) : (
        <>
          <Legend spec={spec} />
          <div class={`drawing ${spec.kind}`}>
            <Drawing spec={spec} fills={fills} />
          </div>
        </>
      )}
      <div class="chart-tools">
        <button type="button" class="link" onClick={() => setAsTable(!asTable)}>
          {asTable ? t().chart.showChart : t().chart.showTable}
        </button>
        <SaveImage spec={spec} setting={setting} />
        {children}
      </div>
    </figure>
  );
}
