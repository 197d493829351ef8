import { isEntryPoint } from '../../../kinds/entry-point/kind.js';
import type { SourceExtension } from '../../model/source-extension.js';
import type { SandboxModule } from '../sandbox/sandbox-module.js';
import { listImported } from './bundle-effects.js';
import type { BundleReading } from './expand-bundles.js';

/** A call that changes Umbraco's extension registry, with its first argument if that is a text or a constant. */
const CALL =
  /([\w$]+)\??\.(register(?:Many)?|unregister(?:Many)?|exclude|appendConditions?)\(\s*(?:["'`]([^"'`]+)|([\w$.]+))?/g;

/** One such call. */
interface RegistryCall {
  readonly method: string;
  readonly file: string;
  readonly alias: unknown;
}

function listCalls(module: SandboxModule): RegistryCall[] {
  const { graph } = module;
  return [...module.code.matchAll(CALL)].flatMap(([, receiver, method, text, constant = '']) => {
    // Much else has a method of this name.
    if (method === 'register' && !/registry/i.test(receiver!)) return [];
    const [name, ...keys] = constant.split('.');
    const read = (): unknown => keys.reduce((object, key) => Object(object)[key], module.read(name!));
    return { method: method!, file: graph.nameOf(module.id), alias: text ?? graph.sandbox.attempt(read) };
  });
}

/**
 * Names what entry points visibly do to the registry, which only 14+ have. An extension of a bundle that one of them
 * may hide there is left out of 8-13, where everybody would see it.
 */
export async function followRegistryCalls(
  extensions: readonly SourceExtension[],
  { graph, source, warn }: BundleReading,
): Promise<SourceExtension[]> {
  const hidden = new Map<unknown, string>();
  for (const { type, alias, apiFile, isModernOnly } of extensions.filter(isEntryPoint)) {
    const id = apiFile && (await source.resolve(apiFile, apiFile));
    // A module that cannot be read fails the build with a better message, or is named at run time.
    const module = id && (await graph.run(id, source).catch(() => undefined));
    const calls = module ? listImported([module]).flatMap(listCalls) : [];
    const places = new Set(calls.map(({ method, file }) => `${method} in ${file}`));
    if (!isModernOnly && places.size > 0)
      warn(
        `Absent on Umbraco 8-13: what the ${type} ${alias} does to the extension registry (${[...places].join(', ')}). Export those manifests from a bundle.`,
      );
    for (const call of calls.filter(({ method }) => !method.startsWith('register')))
      for (const target of [graph.sandbox.attempt(() => [call.alias].flat())].flat())
        hidden.set(target, alias);
  }
  return extensions.map((extension) => {
    const { type, alias, inBundle, isModernOnly } = extension;
    if (!inBundle || isModernOnly || !hidden.has(alias)) return extension;
    warn(
      `Absent on Umbraco 8-13: the ${type} ${alias}, as the entry point ${hidden.get(alias)} may hide it at run time.`,
    );
    return { ...extension, isModernOnly: true };
  });
}
