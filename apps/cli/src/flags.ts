// The flags that several modules of one command read.

import type { StockListOptions } from "@springwright/formats";
import type { Rules } from "@springwright/physics";
import type { InputFlags, OutputOptions, ReportFlags } from "./options";
import type { ListFlags } from "./stock/flags";

export interface CheckFlags extends InputFlags, ListFlags, OutputOptions, ReportFlags {
  csv?: boolean;
  output?: string;
  vibration?: boolean;
  material?: string;
  rules?: Rules;
  type?: StockListOptions["type"];
  ends?: StockListOptions["ends"];
}

export interface DesignFlags extends InputFlags, ListFlags, OutputOptions, ReportFlags {
  save?: string;
  alternatives?: number;
  seed?: number;
  from?: string;
  tolerance?: string;
  csv?: boolean;
}

export interface MatchFlags extends InputFlags, ListFlags, OutputOptions {
  from: string;
  count?: number;
  csv?: boolean;
  output?: string;
}
