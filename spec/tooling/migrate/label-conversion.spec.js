// spec/e2e/labels.spec.js shows that the new labels give the old text. These are about their form, and the refusals.
import fc from 'fast-check';
import { convertLabel } from '../../../dist/tooling/migrate/labels/convert-label.js';
import { BLOCK, SCHEMA } from '../../support/label-samples.js';

const convert = (label) => convertLabel(label, BLOCK, SCHEMA);

describe('A block label', () => {
  it('gets the form that runs on the most versions', () => {
    for (const [label, ufm, since] of [
      ['{{title}}', '{=title}', 14],
      ["{{'Card: ' + title}}", 'Card: {=title}', 14],
      ['{{body | ncRichText}}', '{=body|strip-html}', 14],
      ['{{$contentTypeName}}', 'Card \\*new\\*', 14],
      ['{{page | ncNodeName}}', '{umbContentName: page}', 15],
      ["{{title || 'Untitled'}}", "${ title || 'Untitled' }", 16],
      ["{{$settings.hide === '1' ? '[x]' : ''}}", "${ $settings.hide == '1' ? '[x]' : '' }", 16],
      ['{{author | ncNodeName}}', '{umbMemberName: author}', 18],
    ])
      expect(convert(label)).toEqual(jasmine.objectContaining({ ufm, since, differences: [] }));
  });

  it('is left alone if it is plain text or UFM', () => {
    for (const label of ['Hero *1*', '{=title}', '${ title }', 'open {{ only', '}} {{'])
      expect(convert(label)).toEqual({ status: 'unchanged' });
  });

  it('gets a remark if it names no property', () => {
    expect(convert('{{headine}}').remarks).toEqual([
      jasmine.stringContaining('card has no property "headine"'),
    ]);
    const withoutSettings = convertLabel(
      '{{$settings.hide}}',
      { contentTypeKey: BLOCK.contentTypeKey },
      SCHEMA,
    );
    expect(withoutSettings.remarks).toEqual([jasmine.stringContaining('has no settings')]);
  });

  it('is refused, with the reason, if nothing shows the same', () => {
    for (const [label, reason] of [
      ['{{title title}}', 'AngularJS cannot read'],
      ['{{title ?? intro}}', 'AngularJS has no ??'],
      ['{{title | shout}}', 'no filter like shout'],
      ['{{title | limitTo:count}}', 'an argument that varies'],
      ['{{body}}', '{=body|strip-html}'],
      ['{{page}}', 'UDIs on 13'],
      ['{{pages.length}}', 'UDIs on 13'],
      ['{{link[0].udi}}', 'link[0].udi'],
      ['{{colour.value}}', 'colour.value'],
      ['{{old[0].title}}', 'Umbraco.NestedContent'],
      ['{{$layout.columnSpan}}', '$layout'],
      ['{{title || (page | ncNodeName)}}', 'name of a picked item'],
      ["{{title ? (page | ncNodeName) : ''}}", 'on a condition'],
      ['{{title | ncNodeName}}', 'looks up the name of title'],
      ["{{fallback || 'x'}}", 'fallback is a filter'],
      ['{{title + null}}', 'null'],
      ['{{link[0].name + tags}}', 'adds'],
      ["{{title = 'x'}}", 'assignment'],
      ['{{tags.pop()}}', 'calls pop()'],
      ["{{title.constructor.constructor('throw 1')()}}", 'calls a function'],
      [`{{title${' | truncate:true:9'.repeat(20)}}}`, 'too long'],
      [`{{${'('.repeat(5000)}}}`, 'longer than'],
    ])
      expect(convert(label))
        .withContext(label)
        .toEqual({ status: 'unsupported', reason: jasmine.stringContaining(reason) });
  });

  it('converts only what holds for every editor, if no file names the editor', () => {
    const statusOf = (label) => convertLabel(label, BLOCK).status;
    for (const label of ['{{a}}', "{{a == '1' ? 'x' : ''}}", '{{a[0].name}}', '{{a | ncRichText}}'])
      expect(statusOf(label)).withContext(label).toBe('converted');
    for (const label of [
      "{{a ? 'x' : ''}}",
      "{{a === '1'}}",
      '{{a.length}}',
      '{{a + 1}}',
      '{{$contentTypeName}}',
    ])
      expect(statusOf(label)).withContext(label).toBe('unsupported');
  });

  it('gets an answer however it is written', () => {
    const tokens =
      "title hide link[0] items.contentData page $index 'a' 1 null ( ) ? : || && + - ! == . | length name truncate ncNodeName limitTo }} {{";
    const token = fc.constantFrom(...tokens.split(' '));
    const hasAnswer = (parts) => 'status' in convert(`{{${parts.join(' ')}}}`);
    fc.assert(fc.property(fc.array(token, { maxLength: 7 }), hasAnswer), { seed: 1, numRuns: 2000 });
    expect(convert(`{{${'(a?'.repeat(80)}1${':1)||2'.repeat(80)}}}`).status).toBe('converted');
  });
});
