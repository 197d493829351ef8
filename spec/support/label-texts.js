// Shows old labels with AngularJS, and new ones with the real <umb-ufm-render> of the backoffice in a page.
import { createRequire } from 'node:module';
import { toModernShape } from '../../dist/services/values/core-values.js';

const require = createRequire(import.meta.url);

/** Runs in the page. These stand in for the filters of Umbraco 13 that labels use. */
function addFilters(names) {
  const filters = {
    truncate(text, byWord, most, tail = '…') {
      if (typeof byWord !== 'boolean') [byWord, most, tail] = [false, byWord, most === true ? tail : ''];
      if (!text || text.length <= most) return text || '';
      const start = text.slice(0, byWord && text[most] === ' ' ? most + 1 : most);
      return (byWord && start.includes(' ') ? start.replace(/[^ ]*$/, '') : start) + tail;
    },
    ncRichText: (value) =>
      angular
        .element('<div>')
        .html(value?.markup ?? value ?? '')
        .text(),
    ncNodeName: (udi) => names[udi] ?? '',
    mediaItemResolver: (key) => (key ? { name: names[key] } : null),
    umbWordLimit: (text, length) => text?.split && Object.assign(text.split(' '), { length }).join(' '),
    umbCmsTitleCase: (text) => text.replace(/(\w)(\S*)/g, (word, a, b) => a.toUpperCase() + b.toLowerCase()),
    umbCmsJoinArray: (list, separator = '', name) =>
      Array.isArray(list) ? list.map((item) => (name ? item[name] : item)).join(separator) : list || '',
  };
  const module = angular.module('umbraco.filters', []);
  for (const [name, filter] of Object.entries(filters)) module.filter(name, () => filter);
}

/** Loads AngularJS into a page. `names` has the name of each item that can be picked. */
export async function addAngular(page, names) {
  await page.addScriptTag({ path: require.resolve('angular/angular.js') });
  await page.evaluate(addFilters, names);
}

/** A browser shows a run of spaces as one. */
const asSeen = (texts) => texts.map((text) => text.replace(/\s+/g, ' ').trim());

/** The text on 13 of each `{ label, sample, block }`. */
export async function oldTexts(page, schema, cases) {
  const scopes = cases.map(({ label, block, sample: { content, settings, index } }) => {
    const $contentTypeName = schema.contentTypes.find(({ key }) => key === block.contentTypeKey)?.name;
    return [label, { $contentTypeName, $settings: settings, $index: index + 1, ...content }];
  });
  const texts = await page.evaluate((json) => {
    const interpolate = angular.injector(['ng', 'umbraco.filters']).get('$interpolate');
    return JSON.parse(json).map(([label, scope]) => interpolate(label)(scope));
  }, JSON.stringify(scopes));
  return asSeen(texts);
}

/** The value that a block editor of that version gives to a label. */
function modernValue(schema, { block, sample }, version) {
  const types = (key) =>
    new Map(
      schema.contentTypes
        .find((type) => type.key === key)
        ?.properties.map(({ alias, editor }) => [alias, { editor }]),
    );
  const convert = (values, key) =>
    Object.fromEntries(
      [...types(key)].map(([alias, kind]) => [alias, toModernShape(values[alias], kind, types)]),
    );
  const content = convert(sample.content, block.contentTypeKey);
  if (version < 16) return content;
  return { ...content, $settings: convert(sample.settings, block.settingsTypeKey), $index: sample.index };
}

/** Shows each `{ ufm, sample, block }`. Gives a function that reads their texts, which arrive bit by bit. */
export async function showNewLabels(page, schema, cases, version) {
  const labels = cases.map((each) => ({ markdown: each.ufm, value: modernValue(schema, each, version) }));
  const list = await page.locator('umb-backoffice-main').evaluateHandle((main, json) => {
    const hidden = Object.assign(document.createElement('div'), { hidden: true });
    for (const label of JSON.parse(json))
      hidden.append(Object.assign(document.createElement('umb-ufm-render'), { inline: true, ...label }));
    return main.shadowRoot.appendChild(hidden);
  }, JSON.stringify(labels));
  const read = ({ children }) => {
    const textOf = (node) => {
      if (node instanceof Text) return node.data;
      // Text that became a link or emphasis reads the same, but is not the same label.
      const mark = node instanceof Element && !node.localName.includes('ufm') ? `(${node.localName})` : '';
      return mark + [...(node.shadowRoot ?? node).childNodes].map(textOf).join('');
    };
    return [...children].map(textOf);
  };
  return async () => asSeen(await list.evaluate(read));
}
