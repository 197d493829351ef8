// A converted label has to show, in Umbraco's own renderer, the text that AngularJS showed.
import { convertLabel } from '../../dist/tooling/migrate/labels/convert-label.js';
import { eventually, HOSTS, useBackoffice } from '../support/hosts.js';
import { BLOCK, NAMES, SAMPLES, SCHEMA } from '../support/label-samples.js';
import { addAngular, oldTexts, showNewLabels } from '../support/label-texts.js';

/** These show the same for every sample. */
const EXACT = [
  '{{title}}',
  '{{::title}} / {{ intro }} / {{fallback}} / {{custom}} / {{headine}}{{}}',
  '{{count}} for ${{price}} on {{day}}',
  '*a* _b_ __c__ `d` ~~e~~ <b>f</b> [g](h) ![i](j) \\* &amp; &{{title}}; \\{{title}}',
  '# {{title}}',
  '1. {=title} ${title} {#general_add} {umbValue: title} \\{\\{ x \\}\\} {{title}} {{ open',
  'www.example.test http://example.test a@example.test <http://example.test> {{title}}',
  '> {{title}}\n- {{intro}}',
  '{{$contentTypeName}}: {{title | uppercase}} {{intro | lowercase}} {{title | umbCmsTitleCase}}',
  '{{body | ncRichText}} {{body | ncRichText | uppercase}} {{intro | ncRichText}}',
  "{{'Card: ' + title + ' (' + count + ')'}}",
  "{{tags | umbCmsJoinArray:', '}}",
  '{{$index}}: {{$index - 1}} {{$index * 2 + 1}} {{$index % 2 == 0}} {{-$index}}',
  "{{title || intro || 'Untitled'}} {{custom || 'None'}} {{custom ? custom : 'None'}}",
  "{{title ? title : intro ? intro : 'Empty'}} {{title && intro}} {{!title}} {{title && !intro ? 1 : 2}}",
  "{{title == '' ? 'a' : 'b'}} {{title != '' ? 'a' : 'b'}} {{title == null}} {{title === intro}}",
  "{{title ? title + ' - ' + intro : ''}} {{title + intro}} {{title + headine + link[0].name}}",
  "{{title ? '<b>{*}</b> &amp; \\'q\\' \\\\ `x` $' : '}'}}",
  "{{$settings.hide == '1' ? '[HIDDEN]' : ''}} {{$settings.anchor ? '#' + $settings.anchor : ''}}",
  "{{hide}} {{show}} {{hide === '1'}} {{hide !== '1'}} {{hide == 0}} {{'0' === show}} {{hide == true}} {{hide === true}}",
  "{{count > 1 ? 's' : ''}} {{count == 0}} {{count === '3'}} {{count == ''}} {{count < 1}} {{count * price}} {{+count}}",
  '{{size}} {{file}} {{colour.label}} {{day.substring(0, 10)}} {{lines[1].value}} {{lines.length}}',
  "{{style[0]}} {{style == 'Wide'}} {{style.length}} {{tags.join(' + ')}} {{tags.includes('news')}} {{'In ' + tags}}",
  "{{link[0].name}} {{link[0].url}} {{link.length ? link[0].name : 'No link'}} {{link != '' ? 'a' : 'b'}}",
  "{{link | umbCmsJoinArray:'/':'name'}} {{lines | umbCmsJoinArray:'; ':'value'}} {{tags | limitTo:1 | umbCmsJoinArray}}",
  "{{items.contentData.length}} {{items.contentData.length + ' items'}} {{items.contentData.length > 1 ? 's' : ''}}",
  "{{items.contentData[1].title}} {{items.layout['Umbraco.BlockList'].length}} {{image.length}}",
  '{{title.length}} {{title.length + 1}} {{title[0]}} {{title.toUpperCase()}} {{title.split(" ")[1]}} {{title.indexOf("q")}}',
  '({{body | ncRichText | truncate:true:36}}) ({{body.markup | ncRichText | limitTo:4}})',
  ...[5, 9, 10, 12].map(
    (most) => `({{title | truncate:true:${most}}}) ({{intro | truncate:true:${most}:'...'}})`,
  ),
  '({{title | truncate:false:10}}) ({{title | truncate:10}}) ({{title | truncate:10:true}}) ({{title | truncate}})',
  '({{title | limitTo:5}}) ({{title | limitTo:-3}}) ({{title | limitTo:5:4}}) ({{title | umbWordLimit:3}})',
  "{{(title || intro) | truncate:true:12 | uppercase}} {{(body | ncRichText) || 'No text'}}",
  "{{link != null && link.length > 0 ? 'a' : 'b'}} {{body != null}} {{pages.split(',').length}} {{tags.length && 'x'}}",
  '{{page | ncNodeName}} {{page | ncNodeName | uppercase}} {{link[0].udi | ncNodeName}}',
  "{{page ? 'To ' + (page | ncNodeName) : 'Nowhere'}} {{(page | ncNodeName) || 'None'}} {{pages ? 'a' : 'b'}} {{page == ''}}",
  "{{(image[0].mediaKey | mediaItemResolver).name}} {{image.length > 0 ? (image[0].mediaKey | mediaItemResolver).name : '-'}}",
];

/** These have a known difference, and show the new text for each sample. */
const DIFFERENT = {
  "{{hide ? 'Hidden' : 'Shown'}} {{!show ? 'off' : 'on'}}": ['Hidden on', 'Shown off', 'Shown on'],
  "{{hide && 'Hidden'}}/{{count || 'none'}}": ['Hidden/3', '/none', '/none'],
  "{{link ? link[0].name : 'No link'}}": ['Our products', 'No link', 'No link'],
  '{{style}}/{{tags}}': ['Wide/news, sport', '/', '/'],
  "{{(title ? count : '') ? 'a' : 'b'}}": ['a', 'b', 'b'],
  '{{count + 1}}': ['4', '1', '1'],
  '{{price | number:2}} {{count | number}}': ['1,234.50 3', '0.00 0', '0.00 0'],
  "{{day | date:'dd/MM'}}": ['2024-03-09 14:30:00', '', ''],
  '{{pages | ncNodeName}}': ['Contact', '', ''],
  '{{page | ncNodeName | truncate:true:4}}': ['Prod…', '', ''],
};

for (const host of HOSTS.filter(({ isModern }) => isModern)) {
  describe(`Converted block labels, on ${host.name},`, () => {
    const session = useBackoffice(host, () => ({ plugins: [] }));
    const version = host.options.umbraco;
    beforeAll(() => addAngular(session.page, NAMES));

    /** Each label that this version can show, with each sample. */
    function casesOf(labels, hasDifferences) {
      return labels.flatMap((label) => {
        const { ufm, since, differences, reason } = convertLabel(label, BLOCK, SCHEMA);
        expect(reason ?? differences.length > 0)
          .withContext(label)
          .toBe(hasDifferences);
        return since <= version ? SAMPLES.map((sample) => ({ label, ufm, sample, block: BLOCK })) : [];
      });
    }

    async function expectTexts(cases, texts) {
      const read = await showNewLabels(session.page, SCHEMA, cases, version);
      const withLabels = (list) => list.map((text, index) => `${cases[index].ufm} shows ${text}`);
      await eventually(async () => withLabels(await read()), withLabels(texts));
    }

    it('show the text that AngularJS showed', async () => {
      const cases = casesOf(EXACT, false);
      expect(cases.length).toBeGreaterThan(30);
      await expectTexts(cases, await oldTexts(session.page, SCHEMA, cases));
    });

    it('differ only as their notes say', async () => {
      const cases = casesOf(Object.keys(DIFFERENT), true);
      await expectTexts(
        cases,
        cases.map(({ label, sample }) => DIFFERENT[label][SAMPLES.indexOf(sample)]),
      );
    });
  });
}
