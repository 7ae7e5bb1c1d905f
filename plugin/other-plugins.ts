// The other plugins in our pass of Babel.
import type * as Babel from "@babel/core";

interface LoadedPlugin {
  readonly key?: string;
  readonly visitor?: { Program?: { enter?: unknown } };
}

/** Many plugins have no name, and a key that is their path only if the config gives one. So `sign` also sees their code. */
export const hasPlugin = ({ plugins }: Babel.TransformOptions, sign: RegExp): boolean =>
  (plugins as LoadedPlugin[]).some(({ key, visitor }) => sign.test(`${key} ${visitor?.Program?.enter}`));

export const SENTRY_ANNOTATIONS = /component-annotate|sentryFragment/;

export function hasOtherPlugins({ plugins, presets }: Babel.TransformOptions): boolean {
  return plugins?.length !== 1 || (presets?.length ?? 0) > 0;
}
