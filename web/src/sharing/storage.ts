import { signal } from "@preact/signals";
import { isObject } from "../engine/scenario";
import type { JsonObject } from "../engine/types";

const PREFIX = "glidelab.";

export type StorageTrouble = "unavailable" | "full" | "damaged" | "newer";

/** One versioned entry of the browser's storage. What it cannot read, it never overwrites. */
export class Stored {
  readonly trouble = signal<StorageTrouble | undefined>(undefined);
  private readonly key: string;

  constructor(
    name: string,
    /** The version that is written. Every earlier one is read too. */
    private readonly version = 1,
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
      const version = isObject(value) && typeof value.version === "number" ? value.version : 0;
      const isKnown = Number.isInteger(version) && version >= 1 && version <= this.version;
      if (isObject(value) && isKnown && this.isValid(value)) return value;
      this.trouble.value = version > this.version ? "newer" : "damaged";
    } catch {
      this.trouble.value = "damaged";
    }
    return undefined;
  }

  write(value: JsonObject): void {
    if (this.trouble.peek() !== undefined && this.trouble.peek() !== "full") return;
    try {
      localStorage.setItem(this.key, JSON.stringify({ version: this.version, ...value }));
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
    // A page that the browser's history held has missed those events.
    addEventListener("pageshow", (event) => event.persisted && listener());
  }
}
