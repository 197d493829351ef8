/** Text, tables, alerts and the grid. */
export const BASE = /* css */ `
body {
  --_surface: var(--uui-color-surface, #fff);
  --_tint: var(--uui-color-surface-alt, #f3f3f5);
  --_line: var(--uui-color-divider-standalone, #e9e9eb);
  --_border: var(--uui-color-border, #d8d7d9);
  --_link: var(--uui-color-interactive, #1b264f);
  --_hover: var(--uui-color-interactive-emphasis, #3544b1);
  --_muted: var(--uui-color-text-alt, #68676b);
  --_danger: var(--uui-color-danger, #d42054);
  --_positive: var(--uui-color-positive, #0b8152);
  --_warning: var(--uui-color-warning, #fbd142);
  --_selected: var(--uui-color-selected, #3544b1);
  --_current: var(--uui-color-current, #f5c1bc);
  --_radius: var(--uui-border-radius, 3px);
  --_shadow: var(--uui-shadow-depth-1, 0 1px 2px #0003);
  font-size: 15px;
  line-height: 20px;
}
ng-form { display: block }
h1, h2, h3, h4, h5, h6 { margin: 10px 0; line-height: 1.3; font-weight: 400 }
h1 { font-size: 34px } h2 { font-size: 28px } h3 { font-size: 23px } h4 { font-size: 18px }
h5, h6 { font-size: 15px; font-weight: 700 }
p { margin: 0 0 10px }
small { font-size: 13px }
a { color: var(--_link); text-decoration: none; cursor: pointer }
a:hover { color: var(--_hover); text-decoration: underline }
hr { margin: 20px 0; border: 0; border-top: 1px solid var(--_line) }
ul, ol { margin: 0 0 10px 25px; padding: 0 }
ul.unstyled, ol.unstyled, .inline { margin-left: 0; list-style: none }
img { max-width: 100%; vertical-align: middle }
code, pre { border-radius: var(--_radius); background: var(--_tint); font: 13px/20px ui-monospace, Menlo, Consolas, monospace }
code { padding: 2px 4px }
pre { margin: 0 0 10px; padding: 10px; overflow: auto; white-space: pre-wrap }
pre code { padding: 0 }
i[class*='icon-'] { font-style: normal }
:focus-visible { outline: 2px solid var(--uui-color-focus, #3879ff); outline-offset: 1px }

table { border-collapse: collapse }
.table { width: 100%; margin-bottom: 20px; background: var(--_surface) }
.table :is(th, td) { padding: 10px 12px; border-top: 1px solid var(--_line); text-align: left; vertical-align: top }
.table thead :is(th, td) { border-top: 0 }
.table-condensed :is(th, td) { padding: 4px 6px }
.table-bordered :is(th, td) { border: 1px solid var(--_line) }
.table-striped tbody > tr:nth-child(odd), .table-hover tbody > tr:hover { background: var(--_tint) }

.alert, .umb-alert, .well { margin-bottom: 20px; padding: 10px 15px; border-radius: var(--_radius); background: color-mix(in srgb, var(--_tone, var(--_warning)) 16%, var(--_surface)) }
.well, .umb-alert { --_tone: var(--_border) }
.alert-info, .umb-alert--info { --_tone: var(--_selected) }
.alert-success, .umb-alert--success { --_tone: var(--_positive) }
.alert-warning, .umb-alert--warning { --_tone: var(--_warning) }
.alert-danger, .alert-error, .umb-alert--danger { --_tone: var(--_danger) }
.label, .badge, .umb-badge { display: inline-flex; align-items: center; padding: 2px 8px; border-radius: 10px; background: var(--_tint); font-size: 13px; white-space: nowrap }
.label-primary, .label-info, .badge-info, .umb-badge--primary { background: var(--_selected); color: #fff }
.label-success, .badge-success, .umb-badge--success { background: var(--_positive); color: #fff }
.label-warning, .badge-warning, .umb-badge--warning { background: var(--_warning); color: #000 }
.label-important, .badge-important, .umb-badge--danger { background: var(--_danger); color: #fff }

:is(.row, .row-fluid):has(> [class*='span']) { display: flex; flex-wrap: wrap; column-gap: 2% }
${Array.from({ length: 12 }, (_, index) => `.span${index + 1} { box-sizing: border-box; width: ${(index + 1) * 8.5 - 2.01}% }`).join('')}
`;
