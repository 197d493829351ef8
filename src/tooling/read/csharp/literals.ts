import type { Node } from './source.js';

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', 0: '\0' };

/** The text that the inside of a C# string stands for. */
export const unescape = (text: string): string =>
  text.replace(/\\(?:u([\da-f]{4})|(.))/gi, (_, code: string | undefined, letter: string) =>
    code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES[letter] ?? letter),
  );

/** The value of a C# literal, or `undefined` for any other node. */
export function toLiteral({ type, text }: Node): string | number | boolean | null | undefined {
  switch (type) {
    case 'string_literal':
    case 'character_literal':
      return unescape(text.slice(1, -1));
    case 'verbatim_string_literal':
      return text.slice(2, -1).replaceAll('""', '"');
    case 'raw_string_literal':
      return text.replace(/^"+|"+$/g, '').trim();
    case 'integer_literal':
      return Number(text.replace(/_|[ul]+$/gi, ''));
    case 'real_literal':
      return parseFloat(text.replaceAll('_', ''));
    case 'boolean_literal':
      return text === 'true';
    case 'null_literal':
      return null;
    default:
      return undefined;
  }
}

/** The flags of Umbraco's enum `TreeUse`. */
export const TREE_USES = { None: 0, Main: 1, Dialog: 2 } as const;

const TREE_GROUPS = new Map([
  ['Settings', 'settingsGroup'],
  ['Templating', 'templatingGroup'],
  ['ThirdParty', 'thirdPartyGroup'],
]);

/** The constants of Umbraco and .NET that registrations use, by the end of their names. */
export function toKnownConstant(path: string): string | number | undefined {
  const [name = '', owner = '', outer] = path.split('.').reverse();
  switch (owner) {
    case 'Applications':
      return name === 'Members' ? 'member' : name.toLowerCase();
    case 'Security':
      return /^(\w+)GroupAlias$/.exec(name)?.[1]!.replace(/^./, (first) => first.toLowerCase());
    case 'ValueTypes':
      return name === 'Integer' ? 'INT' : name.toUpperCase();
    case 'AccessRuleType':
    case 'EditorType':
      return `${owner}.${name}`;
    case 'Groups':
      return outer === 'Trees' ? TREE_GROUPS.get(name) : name.replace(/(?<=.)[A-Z]/g, ' $&');
    case 'TreeUse':
      return Object.entries(TREE_USES).find(([use]) => use === name)?.[1];
    case 'SystemDirectories':
      return name === 'AppPlugins' ? '/App_Plugins' : undefined;
    case 'string':
    case 'String':
      return name === 'Empty' ? '' : undefined;
    default:
      return undefined;
  }
}
