import type { Browser, Page } from "@playwright/test";

/** Each page, and a slider that both this build and the baseline have. */
export const PAGES: [path: string, slider: RegExp][] = [
  ["", /wage/i],
  ["labs/lifecycle", /^Risk aversion/],
  ["labs/dc", /^Risk aversion/],
  ["labs/sharing", /^Share insured/],
  ["labs/payg", /^Tax rate/],
  ["labs/fund", /^Stock share/],
];

export function nameOf(path: string): string {
  return path ? `\`${path.slice("labs/".length)}\`` : "My pension";
}

export async function open(browser: Browser, address: string, cores?: number): Promise<Page> {
  const page = await browser.newPage({
    serviceWorkers: "block",
    viewport: { width: 1280, height: 900 },
  });
  page.setDefaultTimeout(300_000);
  if (cores) {
    await page.addInitScript(
      `Object.defineProperty(navigator, "hardwareConcurrency", { value: ${cores} })`,
    );
  }
  await page.goto(address);
  await page.waitForSelector('[data-state="done"]');
  return page;
}

export interface Times {
  /** Until the frame that shows the first answer, and the one in which all in view is final. */
  first: number;
  final: number;
}

/** Runs in the page. The charts on screen are drawn in the same update as the status. */
async function step(slider: HTMLInputElement): Promise<Times> {
  const status = document.querySelector(".run-status") as HTMLElement;
  const start = performance.now();
  const [first = 0, final = 0] = await Promise.all(
    [/preview|refining|done/, /done/].map(async (state, i) => {
      await new Promise<void>((done) => {
        const observer = new MutationObserver(() => {
          const isFilling = i === 1 && document.querySelector('.stage-view[aria-busy="true"]');
          if (!state.test(status.dataset.state ?? "") || isFilling) return;
          observer.disconnect();
          done();
        });
        observer.observe(status.closest(".stage-view") ?? status, {
          attributeFilter: ["data-state", "aria-busy"],
          subtree: true,
        });
        if (i === 0) return;
        // To and fro, so that every step is about the same work.
        slider.stepUp(slider.toggleAttribute("data-raised") ? 1 : -1);
        slider.dispatchEvent(new Event("input", { bubbles: true }));
      });
      await new Promise(requestAnimationFrame);
      await new Promise((painted) => setTimeout(painted));
      return performance.now() - start;
    }),
  );
  return { first, final };
}

/** Waits until the page's workers have nothing left to do, out of view either. */
export async function rested(page: Page): Promise<void> {
  await page.waitForSelector('[aria-busy="true"]', { state: "detached" });
  await page.waitForTimeout(page.url().includes("fund") ? 4000 : 1000);
}

export async function timeOfStep(page: Page, slider: RegExp): Promise<Times> {
  const times = await page.getByRole("slider", { name: slider }).first().evaluate(step);
  await rested(page);
  return times;
}
