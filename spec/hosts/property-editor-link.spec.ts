import { PropertyEditorLink } from '../../src/hosts/shared/property-editor-link.js';
import { attach } from '../support/dom.js';

/** An editor that keeps its value current, and is slow to report it. */
function linkEditor(stored, inputs = {}) {
  const element = attach(document.createElement('div'));
  const written = [];
  const link = new PropertyEditorLink(element, { write: (value) => written.push(value), validate() {} });
  link.setInputs(inputs);
  link.setValue(stored);
  const emit = (type, value = element.value) =>
    Object.assign(element, { value }).dispatchEvent(new Event(type));
  return { element, link, written, emit };
}

describe("A property editor's value", () => {
  it('is collected when the focus leaves, or a save asks, before the editor has reported it', () => {
    const { link, written, emit } = linkEditor('');
    emit('input', 'a');
    emit('focusout');
    emit('input', 'ab');
    link.flush();
    emit('change');
    expect(written).toEqual(['a', 'ab']);
  });

  it('is not written when the editor has only tidied it, or is read-only', () => {
    const tidy = linkEditor(' a ');
    tidy.emit('focusout', 'a');
    tidy.link.flush();
    const locked = linkEditor('a', { readonly: true });
    locked.emit('change', 'b');
    expect([tidy.written, locked.written]).toEqual([[], []]);
  });

  it('is not reset by its own echo, and follows any other change', () => {
    const { element, link, emit } = linkEditor('');
    emit('change', 'a');
    emit('input', 'ab');
    link.setValue('a');
    expect(element.value).toBe('ab');
    link.setValue('from the server');
    expect(element.value).toBe('from the server');
  });

  it('is written as a copy, which Umbraco may freeze and the editor cannot change', () => {
    const { written, emit } = linkEditor(undefined);
    const value = { rows: ['a'] };
    emit('change', value);
    value.rows.push('b');
    expect(written).toEqual([{ rows: ['a'] }]);
  });

  it('counts 0 and false as values for a mandatory property', () => {
    const isRefused = (value) => !!linkEditor(value, { mandatory: true }).link.problem;
    expect([undefined, null, '', [], 0, false].map(isRefused)).toEqual([
      true,
      true,
      true,
      true,
      false,
      false,
    ]);
  });
});
