export type Json = null | boolean | number | string | Json[] | JsonObject;
export interface JsonObject {
  [key: string]: Json | undefined;
}

/** The part of JSON Schema that the core writes. */
export interface Schema {
  oneOf?: Schema[];
  title?: string;
  description?: string;
  type?: string;
  minimum?: number;
  maximum?: number;
  minItems?: number;
  maxItems?: number;
  enum?: string[];
  default?: Json;
  properties?: Record<string, Schema>;
  required?: string[];
  items?: Schema;
  anyOf?: Schema[];
  "x-unit"?: string;
  "x-optional"?: boolean;
  "x-selector"?: string;
  "x-only-for"?: string[];
}
