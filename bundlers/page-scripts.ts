// The scripts that are written in an HTML page, or in the markup of an Astro component.

export interface PageScript {
  readonly attributes: string;
  readonly code: string;
  /** The offset of its code. */
  readonly start: number;
}

/** The attributes of the scripts that each tool makes modules of. The others go into the page as they are. */
export const BUNDLED_BY_VITE = /\btype=["']?module/;
export const BUNDLED_BY_ASTRO = /^\s*(?:src=\S+\s*)?$/;

const COMMENT_OR_SCRIPT = /<!--[^]*?-->|<script(\s[^>]*?)?(?:\/>|>([^]*?)<\/script)/dg;

export function scriptsIn(markup: string, from = 0): PageScript[] {
  return [...markup.slice(from).matchAll(COMMENT_OR_SCRIPT)]
    .filter(([text]) => text.startsWith("<script"))
    .map(({ 1: attributes = "", 2: code = "", index, indices }) => ({
      attributes,
      code,
      start: from + (indices![2]?.[0] ?? index),
    }));
}
