import { signal } from "@preact/signals";
import { isObject } from "../engine/scenario";
import type { JsonObject } from "../engine/types";

const STORE_VERSION = 1;
const PREFIX = "glidelab.";

export type StorageTrouble = "unavailable" | "full" | "damaged" | "newer";

/** One versioned entry of the browser's storage. What it cannot read, it never overwrites. */
export class Stored {
  readonly trouble = signal<StorageTrouble | undefined>(undefined);
  private readonly key: string;

  constructor(
    name: string,
    private readonly isValid: (value: JsonObject) => boolean = () => true,
  ) {
    this.key = PREFIX + name;
  }

  read(): JsonObject | undefined {
    let text: string | null;
    try {
      text = localStorage.getItem(this.key);
    } catch {
      this.trouble.value = "unavailable";
      return undefined;
    }
    this.trouble.value = undefined;
    if (text === null) return undefined;
    try {
      const value: unknown = JSON.parse(text);
      if (isObject(value) && value.version === STORE_VERSION && this.isValid(value)) return value;
      this.trouble.value =
        isObject(value) && Number(value.version) > STORE_VERSION ? "newer" : "damaged";
    } catch {
      this.trouble.value = "damaged";
    }
    return undefined;
  }

  write(value: JsonObject): void {
    if (this.trouble.peek() !== undefined && this.trouble.peek() !== "full") return;
    try {
      localStorage.setItem(this.key, JSON.stringify({ version: STORE_VERSION, ...value }));
      this.trouble.value = undefined;
    } catch {
      this.trouble.value = "full";
    }
  }

  erase(): void {
    try {
      localStorage.removeItem(this.key);
      this.trouble.value = undefined;
    } catch {
      this.trouble.value = "unavailable";
    }
  }

  onChangeInOtherTab(listener: () => void): void {
    addEventListener("storage", (event) => {
      if (event.key === this.key || event.key === null) listener();
    });
  }
}
