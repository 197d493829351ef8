// These are imported only to be put on the page.
declare module 'angular/angular.js';
declare module 'angular-messages/angular-messages.js';
declare module 'angular-sanitize/angular-sanitize.js';
declare module 'underscore';

// Vite gives this file as text.
declare module 'flatpickr/dist/flatpickr.min.css?raw' {
  const rules: string;
  export default rules;
}

// flatpickr has types only for its CommonJS files.
declare module 'flatpickr/dist/esm/l10n/index.js' {
  const locales: Partial<Record<string, import('flatpickr/dist/types/locale.js').CustomLocale>>;
  export default locales;
}
