/** Buttons, fields and the layout of forms. */
export const CONTROLS = /* css */ `
button, input, select, textarea { font: inherit; color: inherit }
button { cursor: pointer }
:disabled, .disabled, .umb-form-check--disabled, .umb-toggle--disabled { cursor: not-allowed }
.btn { display: inline-block; position: relative; box-sizing: border-box; padding: 6px 14px; border: 0; border-radius: var(--uui-button-border-radius, var(--_radius));
  background: var(--_line); color: var(--_link); font-size: 14px; font-weight: 600; white-space: nowrap; text-align: center; vertical-align: middle; cursor: pointer }
.btn:hover { text-decoration: none; filter: brightness(1.06) }
.btn:disabled, .btn.disabled { opacity: 0.55; filter: none }
.btn-primary, .btn-action, .btn-info, .btn-inverse { background: var(--uui-color-default, #1b264f); color: var(--uui-color-default-contrast, #fff) }
.btn-success { background: var(--_positive); color: #fff }
.btn-danger { background: var(--_danger); color: #fff }
.btn-warning { background: var(--_warning); color: #000 }
.btn-white, .btn-outline { background: var(--_surface); box-shadow: inset 0 0 0 1px var(--_border) }
.btn-link { border: 0; background: none; color: var(--_link) }
.btn-link:hover { text-decoration: underline }
fieldset { margin: 0; padding: 0; border: 0 }
.btn-reset, .btn-icon, .umb-table-head__link { padding: 0; border: 0; background: none; color: inherit; font-weight: inherit }
.btn.btn-reset { padding: 6px 14px }
.btn-selection, .btn.btn-selection { background: var(--_current) }
.btn-block, .umb-button--block { display: block; width: 100% }
.btn-large, .umb-button--l { padding: 12px 24px; font-size: 16px }
.umb-button--m { padding: 9px 20px }
.btn-small, .btn-mini, .umb-button--xs, .umb-button--xxs { padding: 3px 10px; font-size: 13px }
.btn-group, .umb-button { position: relative; display: inline-flex; vertical-align: middle }
.btn-group { gap: 1px }
.btn-group + .btn-group { margin-left: 5px }
.flex > umb-button + umb-button { margin-left: 2px }
.btn-group-vertical { display: inline-flex; flex-direction: column; gap: 2px }
.btn-toolbar { display: flex; gap: 5px; margin: 10px 0 }
.umb-btn-toolbar { justify-content: flex-end }
.umb-button__content { display: flex; align-items: center; justify-content: center; gap: 5px }
.umb-button__content.-hidden { opacity: 0 }
.umb-button__state { position: absolute; inset: 0; display: grid; place-items: center }
.umb-button__state uui-loader-circle { color: inherit }
.umb-button-group__toggle { padding-inline: 8px }
.caret { display: inline-block; border: 4px solid transparent; border-bottom: 0; border-top-color: currentColor; vertical-align: middle }
.dropdown-menu { position: absolute; z-index: 1000; min-width: 160px; margin: 2px 0; padding: 5px 0; border-radius: var(--_radius); background: var(--_surface);
  box-shadow: var(--uui-shadow-depth-3, 0 3px 8px #0004); list-style: none }
:is(.btn-group, .umb-property-actions) > .dropdown-menu { top: 100% }
.dropup > .dropdown-menu { top: auto; bottom: 100% }
.dropdown-menu.-align-right { right: 0 }
.dropdown-menu > li > :is(a, button) { display: block; box-sizing: border-box; width: 100%; padding: 8px 20px; border: 0; background: none; text-align: left; white-space: nowrap }
.dropdown-menu > li > :hover { background: var(--_tint) }

label { display: inline-block; margin-bottom: 5px }
:where(input:not([type='checkbox'], [type='radio'], [type='range'], [type='file'], [type='submit'], [type='button']), select, textarea) {
  box-sizing: border-box; width: 220px; max-width: 100%; min-height: 32px; margin-bottom: 10px; padding: 4px 8px; border: 1px solid var(--_border);
  border-radius: var(--uui-input-border-radius, 0); background: var(--_surface); vertical-align: middle }
:is(input, select, textarea):disabled { background: var(--_tint) }
.show-validation :is(input, select, textarea).ng-invalid { border-color: var(--_danger) }
.-before-submit { display: none }
.umb-property-editor, .umb-textstring, .umb-textarea, .input-block-level, .-full-width-input { width: 100% }
.umb-property-editor { position: relative }
[inert] { opacity: 0.7 }
:is(input, select, textarea).umb-property-editor, .umb-property-editor--limit-width { max-width: min(800px, 100%) }
.umb-property-editor :is(input, select) { margin-bottom: 0 }
.input-mini { width: 60px } .input-small, .umb-property-editor-tiny { width: 90px } .input-medium { width: 150px }
.input-large, .umb-property-editor-small, .umb-property-editor.umb-number { width: 220px } .input-xlarge { width: 280px } .input-xxlarge { width: 540px }
.input-prepend, .input-append { display: inline-flex; max-width: 100%; margin-bottom: 10px; vertical-align: middle }
:is(.input-prepend, .input-append) > * { margin-bottom: 0 }
.add-on { display: inline-flex; align-items: center; gap: 4px; padding: 0 8px; border: 1px solid var(--_border); background: var(--_tint) }
.umb-code-editor { display: block; width: 100%; height: 100%; min-height: 200px; margin: 0; font: 13px/20px ui-monospace, Menlo, Consolas, monospace; tab-size: 4 }
.umb-mini-search, .umb-search-filter { position: relative; display: inline-block }
:is(.umb-mini-search, .umb-search-filter) > .umb-icon { position: absolute; top: 9px; left: 9px; color: var(--_muted) }
:is(.umb-mini-search, .umb-search-filter) > input { width: 100%; margin: 0; padding-left: 30px }

.form-search { position: relative; margin-bottom: 10px }
.form-search > .icon-search { position: absolute; top: 6px; left: 9px; z-index: 1; color: var(--_muted) }
.form-search > .icon-search + input { padding-left: 30px }

.umb-form-check, label.checkbox, label.radio { display: flex; align-items: flex-start; gap: 8px; margin: 0 0 6px; cursor: pointer }
input:is([type='checkbox'], [type='radio']) { width: 16px; height: 16px; margin: 2px 0; accent-color: var(--_selected); vertical-align: text-bottom }
.umb-form-check__symbol { display: flex }
.umb-form-check__state { display: none }
.umb-form-check--disabled { opacity: 0.55 }
.umb-toggle { display: inline-block }
.umb-toggle > button { display: flex; align-items: center; gap: 8px }
.umb-toggle > .-label-right { flex-direction: row-reverse }
.umb-toggle__toggle { position: relative; width: 38px; height: 20px; border-radius: 10px; background: var(--uui-color-border-emphasis, #a1a1a1); color: #fff }
.umb-toggle__handler { position: absolute; top: 2px; left: 2px; width: 16px; height: 16px; border-radius: 50%; background: #fff; transition: left 0.12s }
.umb-toggle__toggle .umb-toggle__icon { position: absolute; top: 4px; left: 21px; font-size: 12px }
.umb-toggle--checked .umb-toggle__toggle { background: var(--_selected) }
.umb-toggle--checked .umb-toggle__handler { left: 20px }
.umb-toggle--checked .umb-toggle__toggle .umb-toggle__icon { left: 5px }
.umb-toggle--disabled { opacity: 0.55 }

.control-group, .umb-control-group { position: relative; margin-bottom: 18px }
.control-label { font-weight: 700 }
.control-label small, .control-description, .help-block { display: block; margin-bottom: 6px; color: var(--_muted); font-size: 13px; font-weight: 400; line-height: 1.4 }
.umb-control-required, .help-inline, .umb-property__error { color: var(--_danger) }
.umb-property__error { display: none; margin: 5px 0 0; font-size: 13px }
.show-validation .umb-property__error { display: block }
.umb-el-wrap { position: relative; display: flex; flex-wrap: wrap; column-gap: 20px }
.umb-el-wrap > * { flex: 1 1 100%; min-width: 0 }
.form-horizontal :not(.hidelabel, .--label-on-top, .block-form *) > .umb-el-wrap > :is(.control-header, .control-label) { flex: 0 0 170px }
.form-horizontal :not(.hidelabel, .--label-on-top, .block-form *) > .umb-el-wrap > .controls { flex: 1 1 220px }
.umb-el-wrap > .umb-property-actions { position: relative; order: 1; flex: 0 0 auto; margin-left: auto }
.umb-property-actions__toggle { padding: 0 6px; color: var(--_muted) }
.umb-property--hosted > * > .umb-control-group { margin: 0 }
.show-validation .umb-property--hosted > * > * > .umb-property__error { display: none }
`;
