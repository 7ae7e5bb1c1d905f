import { NO_FIXES, swapping } from "../../model/atoms.js";
import type { LoadedSite } from "../../model/internal.js";
import type { Site, Strategy } from "../../model/public.js";
import { checkOptions } from "../../support/options.js";

export interface BadTextFault {
  readonly kind: "bad-text";
  readonly site: Site;
  /** What would have been shown, or formatted. */
  readonly value: unknown;
  /** The formatter, where one was called. */
  readonly method?: string;
}

declare module "../../model/public.js" {
  interface Faults {
    badText: BadTextFault;
  }
}

export const PLACEHOLDER = "–";

/** In view code, `text` is shown where a bad value would have been read, and for a hole that threw. */
export function placeholder(options: { text?: string } = {}): Strategy {
  checkOptions("placeholder", options, { text: [(text) => typeof text === "string", "a string"] });
  return showing(options.text ?? PLACEHOLDER);
}

export function showing(text: string): Strategy {
  return {
    name: "placeholder",
    candidates(fault) {
      const { kind, site } = fault;
      const isForHole = kind === "thrown" && site.type === "hole";
      if (kind !== "bad-text" && !isForHole) return NO_FIXES;
      return [
        swapping(fault, {
          result: isForHole && !/text|part/.test((site as LoadedSite).form) ? undefined : text,
        }),
      ];
    },
  };
}
