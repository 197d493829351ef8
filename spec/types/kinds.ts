// Compiled and never run. Each expected error fails the compilation if it stops being one.
import { dashboard } from '../../dist/kinds/dashboard/kind.js';
import { oldDashboards } from '../../dist/kinds/dashboard/old-form.js';
import { absent } from '../../dist/tooling/model/absent.js';
import { browserModules } from '../../dist/tooling/model/browser-export.js';
import type { ClassicForm, ClassicMount } from '../../dist/tooling/model/classic-form.js';
import type { Kind, Validation } from '../../dist/tooling/model/kind.js';
import type { ModernForm } from '../../dist/tooling/model/modern-form.js';
import type { OldForm } from '../../dist/tooling/model/old-form.js';

declare function without<Whole, Key extends keyof Whole>(whole: Whole, key: Key): Omit<Whole, Key>;
declare const classic: ClassicForm;
declare const old: OldForm;
const { validation, modern } = dashboard;

dashboard satisfies Kind;
oldDashboards satisfies OldForm;
({ ...dashboard, classic: absent('why'), angularView: absent('why'), old: absent('why') }) satisfies Kind;

// @ts-expect-error `type` is missing.
without(dashboard, 'type') satisfies Kind;
// @ts-expect-error `validation` is missing.
without(dashboard, 'validation') satisfies Kind;
// @ts-expect-error `classic` is missing.
without(dashboard, 'classic') satisfies Kind;
// @ts-expect-error `modern` is missing.
without(dashboard, 'modern') satisfies Kind;
// @ts-expect-error `angularView` is missing.
without(dashboard, 'angularView') satisfies Kind;
// @ts-expect-error `old` is missing.
without(dashboard, 'old') satisfies Kind;

// @ts-expect-error `requiredMeta` is missing.
without(validation, 'requiredMeta') satisfies Validation;
// @ts-expect-error `defaults` is missing.
without(validation, 'defaults') satisfies Validation;
// @ts-expect-error `element` is missing.
without(validation, 'element') satisfies Validation;
// @ts-expect-error `api` is missing.
without(validation, 'api') satisfies Validation;
// @ts-expect-error `mayBeInCSharp` is missing.
without(validation, 'mayBeInCSharp') satisfies Validation;

// @ts-expect-error `declare` is missing.
without(classic, 'declare') satisfies ClassicForm;
// @ts-expect-error `mount` is missing.
without(classic, 'mount') satisfies ClassicForm;

// @ts-expect-error `root` is missing.
without(modern, 'root') satisfies ModernForm;
// @ts-expect-error `entries` is missing.
without(modern, 'entries') satisfies ModernForm;
// @ts-expect-error `values` is missing.
without(modern, 'values') satisfies ModernForm;
// @ts-expect-error `helpers` is missing.
without(modern, 'helpers') satisfies ModernForm;

// @ts-expect-error `noun` is missing.
without(old, 'noun') satisfies OldForm;
// @ts-expect-error `isAliasStored` is missing.
without(old, 'isAliasStored') satisfies OldForm;
// @ts-expect-error `inManifest` is missing.
without(old, 'inManifest') satisfies OldForm;
// @ts-expect-error `inCSharp` is missing.
without(old, 'inCSharp') satisfies OldForm;
// @ts-expect-error `inFiles` is missing.
without(old, 'inFiles') satisfies OldForm;
// @ts-expect-error `flag` is missing.
without(old, 'flag') satisfies OldForm;
// @ts-expect-error `audience` is missing.
without(old, 'audience') satisfies OldForm;
// @ts-expect-error `review` is missing.
without(old, 'review') satisfies OldForm;
// @ts-expect-error `viewOf` is missing.
without(old, 'viewOf') satisfies OldForm;
// @ts-expect-error `settingsOf` is missing.
without(old, 'settingsOf') satisfies OldForm;
// @ts-expect-error `translate` is missing.
without(old, 'translate') satisfies OldForm;

// @ts-expect-error An absent part is stated, and `undefined` states nothing.
({ ...dashboard, old: undefined }) satisfies Kind;
// @ts-expect-error It needs its reason.
absent();
// @ts-expect-error A view needs the code that shows it.
({ in: 'own-view' }) satisfies ClassicMount;

const browser = browserModules<{
  './classic.js': typeof import('../../dist/kinds/shared/browser/classic.js');
  './modern.js': typeof import('../../dist/kinds/shared/browser/modern.js');
  // @ts-expect-error The file does not exist.
  './gone.js': typeof import('../../dist/kinds/shared/browser/gone.js');
}>(import.meta.url);

({ ...modern, root: browser('./modern.js', 'defineRoot') }) satisfies ModernForm;
// @ts-expect-error The module is not listed.
browser('./other.js', 'mount');
// @ts-expect-error It has no such export.
browser('./modern.js', 'mount');
// @ts-expect-error That export is for the other host.
({ ...modern, root: browser('./classic.js', 'mount') }) satisfies ModernForm;
// @ts-expect-error And the reverse.
({ in: 'own-view', mount: browser('./modern.js', 'defineRoot') }) satisfies ClassicMount;
// @ts-expect-error A bare path names nothing.
({ ...modern, root: './modern.js' }) satisfies ModernForm;
