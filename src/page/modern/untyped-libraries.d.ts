// These are imported only to be put on the page.
declare module 'angular/angular.js';
declare module 'angular-messages/angular-messages.js';
declare module 'angular-sanitize/angular-sanitize.js';
declare module 'underscore';
