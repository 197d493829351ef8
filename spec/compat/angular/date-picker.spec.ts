import { until } from '../../support/dom.js';
import { legacyView } from './legacy-view.js';

const plugin = { libraries: [() => import('../../../src/compat/angular/optional/date-picker.js')] };

async function showPicker(markup, vm, options = {}) {
  const app = await legacyView(markup, { plugin, scope: { vm }, ...options });
  const field = await app.find('.flatpickr-input');
  return { app, field, calendar: field._flatpickr.calendarContainer };
}

describe('The date picker on 14+', () => {
  for (const tag of ['umb-date-time-picker', 'umb-flatpickr']) {
    it(`shows its date as <${tag}>, and tells of a new one without writing it`, async () => {
      const vm = { date: '2024-03-05', options: { dateFormat: 'Y-m-d' }, picked: undefined };
      const { app, field, calendar } = await showPicker(
        `<${tag} ng-model="vm.date" options="vm.options" on-change="vm.picked = [dateStr, selectedDates[0].getDate()]"></${tag}>`,
        vm,
      );
      expect(field.value).toBe('2024-03-05');
      expect(getComputedStyle(calendar).position).toBe('absolute');
      field.click();
      calendar.querySelector('[aria-label="March 20, 2024"]').click();
      expect(await until(() => vm.picked)).toEqual(['2024-03-20', 20]);
      expect([field.value, vm.date]).toEqual(['2024-03-20', '2024-03-05']);
      expect(app.problems).toEqual([]);
    });
  }

  it("takes the view's own field, and a language", async () => {
    const vm = { date: '2024-03-05', options: { locale: 'da', dateFormat: 'Y-m-d' }, picker: undefined };
    const { field, calendar } = await showPicker(
      '<umb-date-time-picker ng-model="vm.date" options="vm.options" on-setup="vm.picker = fpItem"><input name="own"></umb-date-time-picker>',
      vm,
    );
    expect(field.name).toBe('own');
    expect(vm.picker).toBe(field._flatpickr);
    expect(calendar.textContent).toContain('marts');
  });

  it('takes its calendar with it', async () => {
    const vm = { isShown: true };
    const { app, calendar } = await showPicker('<umb-flatpickr ng-if="vm.isShown"></umb-flatpickr>', vm);
    expect(calendar.isConnected).toBeTrue();
    app.get('$rootScope').$apply(() => (vm.isShown = false));
    expect(calendar.isConnected).toBeFalse();
  });
});
