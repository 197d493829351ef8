/** The dashed buttons that add an item to a list. */
const ADD_BUTTONS =
  '.umb-node-preview-add, .add-link, .umb-nested-content__add-content, .umb-group-builder__group-add-property';

/** Boxes, icons, tabs, lists and pickers. */
export const COMPONENTS = /* css */ `
.umb-box, .umb-group-panel { margin-bottom: 20px; border-radius: var(--_radius); background: var(--_surface); box-shadow: var(--_shadow) }
.umb-box-header, .umb-group-panel__header { display: flex; align-items: center; justify-content: space-between; padding: 12px 20px; border-bottom: 1px solid var(--_line) }
.umb-box-header-title, .umb-group-panel__header { font-weight: 700 }
.umb-box-header-description { color: var(--_muted); font-size: 13px }
.umb-box-content, .umb-group-panel__content { padding: 20px }
.umb-pane { margin: 20px }
.umb-expansion-panel { margin-bottom: 20px; border-radius: var(--_radius); background: var(--_surface) }
.umb-expansion-panel > .umb-expansion-panel__header { display: flex; align-items: center; justify-content: space-between; box-sizing: border-box; width: 100%; padding: 10px 20px; font-weight: 700 }
.umb-expansion-panel__content { padding: 20px; border-top: 1px solid var(--_line) }
.umb-empty-state { padding: 20px; color: var(--_muted); font-size: 17px }
.umb-empty-state.-center { padding: 40px 20px; text-align: center }
.umb-empty-state.-small { font-size: 14px }
.umb-load-indicator { position: absolute; top: 50%; left: 50%; z-index: 1; translate: -50% -50% }
.umb-property-editor .umb-load-indicator { min-height: 20px }
.umb-loader-wrapper { position: absolute; inset: 0 0 auto }
.umb-loader-wrapper.-bottom { inset: auto 0 0 }
.umb-progress-bar { height: 10px; overflow: hidden; border-radius: 5px; background: var(--_line) }
.umb-progress-bar__progress { display: block; height: 100%; background: var(--_positive) }
.umb-code-snippet__header { padding: 4px 10px; background: var(--_line); font-size: 13px }
.umb-avatar--xxs, .umb-avatar--xs { font-size: 12px } .umb-avatar--m { font-size: 22px } .umb-avatar--l, .umb-avatar--xl { font-size: 34px }

.umb-icon { display: inline-block; flex: none; width: 1em; height: 1em; line-height: 1; vertical-align: -0.14em }
.umb-icon__inner, .umb-icon svg { display: block; width: 100%; height: 100% }
.umb-icon svg:not([fill]) { fill: currentColor }
.umb-icon .umb-icon__inner.umb-icon__inner { margin: 0 !important; font-size: inherit }
:is(.umb-icon, [class*='icon']).small, .umb-icon:has(> .small) { font-size: 14px }
:is(.umb-icon, [class*='icon']).medium, .umb-icon:has(> .medium) { font-size: 24px }
:is(.umb-icon, [class*='icon']).large, .umb-icon:has(> .large) { font-size: 32px }

.umb-tabs-nav, .nav-tabs { display: flex; flex-wrap: wrap; margin: 0 0 20px; border-bottom: 1px solid var(--_line); list-style: none }
.umb-tab-button, .umb-tab > a, .nav-tabs a { display: block; padding: 12px 18px; color: var(--_link) }
.umb-tab--active > :is(.umb-tab-button, a), .nav-tabs .active > a { box-shadow: inset 0 -3px var(--_current) }
.tab-content > .tab-pane:not(.active), .pill-content > .pill-pane:not(.active) { display: none }
.pagination { margin: 20px 0 }
.pagination-centered, .umb-pagination { text-align: center }
.pagination ul { display: inline-flex; flex-wrap: wrap; margin: 0; list-style: none }
.pagination li > * { display: block; margin-left: -1px; padding: 5px 12px; border: 1px solid var(--_border); background: var(--_surface); font-weight: 400 }
.pagination .disabled > *, .pagination :disabled { color: var(--_muted) }
.pagination .active > * { background: var(--_current); color: var(--_link) }

.umb-table { display: flex; flex-direction: column; border-radius: var(--_radius); background: var(--_surface); box-shadow: var(--_shadow) }
.umb-table-head { font-size: 14px; font-weight: 700 }
.umb-table-row { display: flex; align-items: center; min-height: 46px }
.umb-table-body .umb-table-row { border-top: 1px solid var(--_line); font-size: 14px }
.umb-table-row.-selectable { cursor: pointer }
.umb-table-row.-selectable:hover { background: var(--_tint) }
.umb-table-row.-selected { box-shadow: inset 0 0 0 2px var(--_selected) }
.umb-table-cell { display: flex; flex: 1 1 1%; align-items: center; min-width: 0; padding: 6px 14px; overflow-wrap: anywhere }
.umb-table-cell:first-of-type:not(.not-fixed) { flex: 0 0 25px; padding-right: 0 }
.umb-table__name, .umb-table-body__link { font-weight: 700 }
.umb-table-body__link:hover { text-decoration: underline }
.umb-table-body__icon { font-size: 20px }

.umb-node-preview { display: flex; align-items: center; box-sizing: border-box; max-width: 800px; padding: 7px 0; border-bottom: 1px solid var(--_line) }
.umb-node-preview:last-of-type { border-bottom: 0 }
.umb-node-preview > .flex, .umb-node-preview__content { flex: 1; min-width: 0 }
.umb-node-preview--sortable, .ui-sortable-handle, .handle { cursor: move }
.umb-node-preview--unpublished > .flex, .sortable-ghost { opacity: 0.55 }
.umb-node-preview__icon { margin-right: 10px; font-size: 20px }
.umb-node-preview__description { color: var(--_muted); font-size: 12px }
.umb-node-preview__actions { display: flex; flex: none }
.umb-node-preview__action { padding: 3px 8px; border: 0; background: none; color: var(--_link); font-size: 13px; font-weight: 700 }
.umb-node-preview__action--red:hover { color: var(--_danger) }
${ADD_BUTTONS} { display: flex; align-items: center; justify-content: center; box-sizing: border-box; width: 100%; max-width: 800px; padding: 6px 15px;
  border: 1px dashed var(--uui-color-border-emphasis, #a1a1a1); border-radius: var(--_radius); background: none; color: var(--_link); font-weight: 700 }
:is(${ADD_BUTTONS}):hover { border-color: var(--_hover); color: var(--_hover); text-decoration: none }
.add-link-square { width: 120px; height: 120px }
.umb-sortable-thumbnails { display: flex; flex-wrap: wrap; gap: 8px; margin: 0; list-style: none }
.umb-sortable-thumbnails__wrapper { position: relative; display: flex; flex-direction: column; align-items: center; justify-content: center; width: 120px; height: 120px;
  overflow: hidden; border: 1px solid var(--_line); text-align: center }
.umb-sortable-thumbnails__wrapper > :is(.umb-icon, i) { font-size: 40px }
.umb-sortable-thumbnails__actions { position: absolute; right: 4px; bottom: 4px; display: flex; gap: 4px }
.umb-sortable-thumbnails__wrapper:not(:hover, :focus-within) .umb-sortable-thumbnails__actions { opacity: 0 }
.umb-sortable-thumbnails__action { display: grid; place-items: center; width: 26px; height: 26px; border-radius: 50%; background: var(--_surface); box-shadow: var(--_shadow) }
.umb-panel-header-icon { display: grid; place-items: center; width: 52px; height: 52px; margin-right: 8px; border: 1px solid var(--_border); font-size: 11px }
.umb-panel-header-icon .umb-icon { font-size: 28px }
.umb-card-grid, .umb-block-card-grid { display: grid; grid-template-columns: repeat(auto-fill, minmax(110px, 1fr)); gap: 10px; margin: 0; list-style: none }
.umb-card-grid-item, .umb-card-grid-item > span:not(.umb-icon, :empty):has(*) { display: flex; flex-direction: column; align-items: center; justify-content: center; gap: 8px }
.umb-card-grid-item { box-sizing: border-box; width: 100%; min-height: 100px; padding: 10px; border-radius: var(--_radius); font-size: 13px; text-align: center }
.umb-card-grid-item :is(.umb-icon, i) { font-size: 30px }
:is(.umb-card-grid-item, .umb-action-link, .umb-iconpicker > button):hover { background: var(--_tint); text-decoration: none }
.umb-block-card { position: relative; overflow: hidden; border-radius: var(--_radius); background: var(--_surface); box-shadow: var(--_shadow); cursor: pointer }
.umb-block-card .__showcase { display: grid; place-items: center; aspect-ratio: 16 / 10; background: var(--_tint) center / cover; font-size: 36px }
.umb-block-card .__info { padding: 10px }
.umb-block-card .__name { font-weight: 700 }
.umb-block-card .__subname { color: var(--_muted); font-size: 12px }
.umb-block-card .__actions { position: absolute; top: 4px; right: 4px }
.umb-block-card-grid > .__add-button { min-height: 100px; border: 1px dashed var(--_border); color: var(--_link); font-weight: 700 }
.umb-actions { margin: 0; list-style: none }
.umb-action-link { display: flex; align-items: center; gap: 12px; box-sizing: border-box; width: 100%; padding: 8px; text-align: left }
.menu-label small { display: block; color: var(--_muted) }
.umb-checkmark { display: grid; flex: none; place-items: center; width: 22px; height: 22px; border: 1px solid var(--_border); border-radius: var(--_radius) }
.umb-checkmark--checked { background: var(--_selected); color: #fff }
.umb-iconpicker { display: grid; grid-template-columns: repeat(auto-fill, 48px); font-size: 24px }
.umb-iconpicker > button { height: 48px }
.umb-color-swatch { width: 22px; height: 22px; margin: 2px; border: 0; border-radius: 50%; background: currentColor }
.umb-color-swatch[aria-pressed='true'] { outline: 2px solid var(--_selected); outline-offset: 1px }
.umb-cropper-gravity .viewport { position: relative; display: inline-block; cursor: crosshair; touch-action: none }
.umb-cropper-gravity img { max-width: min(100%, 600px); max-height: 400px }
.umb-cropper-gravity .overlay { position: absolute; width: 20px; height: 20px; padding: 0; border: 3px solid #fff; border-radius: 50%; background: var(--_selected); translate: -50% -50% }
`;
