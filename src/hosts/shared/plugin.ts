import { defineUnique } from '../../dom/define-unique.js';
import { guardRendering } from '../../dom/guard-rendering.js';
import { createProblem, messageOf } from '../../dom/problem.js';
import { loadOnce } from '../../services/load-once.js';

/** An entry of umbraco-package.json. */
export interface Manifest {
  readonly type: string;
  readonly alias: string;
  readonly name: string;
  readonly elementName?: string;
  readonly meta?: Readonly<Record<string, unknown>>;
}

/** What a property editor is on 8-13. */
export interface ClassicEditor {
  readonly defaultConfig?: Readonly<Record<string, unknown>>;
  /** Whether a `[DataEditor]` declares it there. */
  readonly isInCSharp?: boolean;
}

/** One of a plugin's extensions, as the build describes it to the hosts. */
export interface Extension {
  readonly manifest: Manifest;
  /** On 8-13, the editors that it applies to, as a content app's rules. */
  readonly show?: readonly string[];
  /** On 8-13, how long its API class lives: as long as the backoffice, or as each editor that `show` allows. */
  readonly livesIn?: 'backoffice' | 'editor';
  /** A property editor's value type on 8-13, such as `JSON`, where that is known. */
  readonly valueType?: string;
  /** On 14+, whether a bundle exports it. */
  readonly isInBundle?: boolean;
  /** Present for an AngularJS view. */
  readonly angular?: ClassicEditor;
  /** On 8-13, what the build has worked out for a part of a tree, a menu or a workspace. */
  readonly details?: object;
  /** On 8-13, the module of a workspace's context, if `load` gives that of its element. */
  loadApi?(): Promise<Readonly<Record<string, unknown>>>;
  /** Evaluates the author's module, on first use. */
  load(): Promise<Readonly<Record<string, unknown>>>;
}

/** What the build tells the code that runs in the backoffice. */
export interface Plugin {
  readonly name: string;
  readonly extensions: readonly Extension[];
  /** Each runs for every root, to provide what only some plugins need. */
  readonly features?: readonly ((root: HTMLElement) => void)[];
}

/** A plugin's extension by its alias. It throws for one that the plugin does not have. */
export function extensionOf(plugin: Plugin, alias: string): Extension {
  const extension = plugin.extensions.find(({ manifest }) => manifest.alias === alias);
  if (!extension)
    throw new Error(
      `${plugin.name} has no extension "${alias}". Check umbraco-package.json, and reload the page.`,
    );
  return extension;
}

const elementClasses = new WeakMap<Extension, Promise<CustomElementConstructor>>();

/** An extension may be on a page a hundred times, and the browser searches the page for each tag that is defined. */
function elementClassOf(extension: Extension): Promise<CustomElementConstructor> {
  return loadOnce(elementClasses, extension, () => loadElementClass(extension));
}

async function loadElementClass(extension: Extension): Promise<CustomElementConstructor> {
  const { alias, elementName } = extension.manifest;
  const module = await extension.load();
  const found = [module['element'], module['default'], elementName && customElements.get(elementName)].find(
    (candidate): candidate is CustomElementConstructor =>
      (candidate as CustomElementConstructor)?.prototype instanceof HTMLElement,
  );
  if (!found)
    throw new Error('its module has no element class. Export the class as default, or as "element".');
  try {
    defineUnique(alias, found);
  } catch {
    // A class can have only one tag, and the author has defined this one already.
  }
  return found;
}

/** The element class of one of a plugin's modals. */
export async function loadModal(plugin: Plugin, alias: string): Promise<CustomElementConstructor> {
  return elementClassOf(extensionOf(plugin, alias));
}

/**
 * Puts an extension's element into its root, or a notice if that fails, so that one extension never
 * takes down another. `prepare` runs before the element is connected.
 */
export async function showExtension(
  root: HTMLElement,
  extension: Extension,
  prepare?: (element: HTMLElement) => void,
): Promise<void> {
  const { manifest } = extension;
  try {
    const element = new (await elementClassOf(extension))();
    Object.assign(element, { manifest });
    guardRendering(element, manifest.name);
    prepare?.(element);
    root.append(element);
  } catch (error) {
    console.error(error);
    root.append(createProblem(`${manifest.name} could not be shown: ${messageOf(error)}`));
  }
}
