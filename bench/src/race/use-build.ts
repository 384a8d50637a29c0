// Module hooks that make `sortwood` mean the build in a given `dist` folder, wherever that is.
import type { InitializeHook, ResolveHook } from 'node:module';

let build: string;

export const initialize: InitializeHook<string> = (url) => void (build = url);

export const resolve: ResolveHook = (specifier, context, next) => {
  const own = (url: URL) => ({ url: url.href, format: 'module', shortCircuit: true }) as const;
  const [name, entry = 'index'] = specifier.split('/');
  if (name === 'sortwood') return own(new URL(`esm/${entry}.js`, build));
  if (!context.parentURL?.startsWith(build)) return next(specifier, context);
  if (specifier.startsWith('.')) return own(new URL(specifier, context.parentURL));
  return next(specifier, { ...context, parentURL: import.meta.url });
};
