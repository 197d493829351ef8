import type { IScope } from 'angular';
import { evaluateAttribute } from '../../../angular/evaluate-attribute.js';
import { refuseMissingMembers } from '../services/service.js';
import type { Directive } from './directive.js';

interface Options {
  autoFocus?: boolean;
  advanced?: { minLines?: number };
  onLoad?(editor: object): void;
  onChange?(args: unknown[]): void;
  onBlur?(args: unknown[]): void;
}

/**
 * A plain text area in place of the Ace editor of Umbraco 13's `umbaceeditor.directive.js`. Options about looks
 * are ignored, and a call of any other method of Ace's is reported by name.
 */
export const codeEditor: Directive<'umb-ace-editor'> = (app) => ({
  restrict: 'EA',
  scope: { model: '=?' },
  template:
    '<textarea class="umb-code-editor" spellcheck="false" ng-model="model" ng-trim="false" no-dirty-check aria-label="Code"></textarea>',
  link(scope: IScope & { model?: string }, element, attributes) {
    const area = element[0]!.querySelector('textarea')!;
    const options = (): Options =>
      (evaluateAttribute(scope.$parent, attributes, 'umbAceEditor') as Options | undefined) ?? {};
    const text = {
      getValue: () => area.value,
      setValue(value: string) {
        area.value = value;
        scope.model = value;
        scope.$evalAsync();
      },
    };
    const session = refuseMissingMembers(app, "Ace's session", text);
    const editor = refuseMissingMembers(app, "Ace's editor", {
      ...text,
      session,
      getSession: () => session,
      focus: () => area.focus(),
      resize() {},
      setReadOnly(isReadOnly: boolean) {
        area.readOnly = isReadOnly;
      },
      navigateFileEnd: () => area.setSelectionRange(area.value.length, area.value.length),
      insert(value: string) {
        area.setRangeText(value, area.selectionStart, area.selectionEnd, 'end');
        text.setValue(area.value);
      },
    });
    attributes.$observe('readonly', (value) => {
      area.readOnly = !!value || value === '';
    });
    area.addEventListener('input', (event) => scope.$applyAsync(() => options().onChange?.([event, editor])));
    area.addEventListener('blur', () => scope.$applyAsync(() => options().onBlur?.([editor])));
    area.rows = options().advanced?.minLines ?? 12;
    void app.injector.get('$timeout')(() => {
      options().onLoad?.(editor);
      if (options().autoFocus) area.focus();
    });
  },
});
