/** The dialogs of menus, an editor's Actions, and `umb-tree`. */
export const TREE_STYLES = /* css */ `
.umb-modalcolumn-body, .umb-modalcolumn-body > div, .umb-modalcolumn-body :has(.umb-dialog-footer) { display: flex; flex: 1; flex-direction: column }
.umb-modalcolumn-body { position: relative; min-height: calc(100vh - 72px) }
.umb-dialog-body { flex: 1 }
.umb-dialog-body.umb-pane, .umb-dialog.umb-pane { margin: 20px 24px }
.umb-modalcolumn-body .umb-btn-toolbar:not(.umb-dialog-footer, .umb-pane *, .umb-dialog-footer *) { margin-inline: 24px }
.umb-dialog-footer { position: sticky; bottom: 0; display: flex; justify-content: flex-end; gap: 8px; margin: auto 0 0; padding: 12px 24px; border-top: 1px solid var(--_line); background: var(--_surface) }
.umb-modalcolumn-body h5 { margin: 0 0 12px; font-size: 15px; font-weight: 700 }
.umb-modalcolumn-body .umb-abstract { margin: 0 0 12px }
.umb-modalcolumn-body .umb-actions { margin: 0 -20px; padding: 0 }
.umb-modalcolumn-body .umb-actions li > :is(a, button) { display: flex; align-items: center; gap: 14px; box-sizing: border-box; width: 100%; padding: 10px 20px; border: 0; background: none; color: inherit; font: inherit; text-align: left; text-decoration: none; cursor: pointer }
.umb-modalcolumn-body .umb-actions li > :is(a, button):hover { background: var(--uui-color-surface-emphasis, #fafafa) }
.umb-modalcolumn-body .umb-actions :is(.large, .icon) { flex: none; font-size: 24px }
.umb-modalcolumn-body .umb-actions .menu-label small { display: block; color: var(--_muted); font-size: 12px }
.umb-modalcolumn-body .umb-actions .sep { border-top: 1px solid var(--_line) }

.umb-editor-menu { position: relative }
.umb-editor-menu .dropdown-menu { top: 100%; right: 0 }
.umb-editor-menu .dropdown-menu .sep { border-top: 1px solid var(--_line) }

.form-search > [type='search'] { box-sizing: border-box; width: 100% }
.umb-tree ul { margin: 0; padding: 0; list-style: none }
.umb-tree ul ul { padding-left: 20px }
.umb-tree .btn-reset { padding: 0; border: 0; background: none; color: inherit; font: inherit; text-align: left; cursor: pointer }
.umb-tree [role='alert'] { margin: 6px 0; padding-left: 9px; border-left: 3px solid var(--uui-color-danger, #d42054) }
.umb-tree-root, .umb-tree-item__inner { display: flex; align-items: center; gap: 8px; min-height: 34px; padding: 0 8px }
.umb-tree .umb-tree-root-link { flex: 1; font-weight: 700 }
.umb-tree-item__inner:hover { background: var(--uui-color-surface-emphasis, #fafafa) }
.umb-tree .umb-tree-item__arrow { flex: none; width: 16px }
.umb-tree-item__arrow:disabled { visibility: hidden }
.umb-tree .umb-tree-icon { font-size: 18px }
.umb-tree .umb-tree-item__label { flex: 1; align-self: stretch; overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
.umb-tree-item.current > .umb-tree-item__inner { background: var(--_current) }
.umb-tree-node-checked > .umb-tree-item__inner { box-shadow: inset 0 0 0 2px var(--uui-color-selected, #3544b1); font-weight: 700 }
.umb-tree-item:is(.not-published, .not-allowed, .no-access) > .umb-tree-item__inner > :not(.umb-tree-item__arrow) { opacity: 0.6 }
.umb-tree-item:is(.not-allowed, .no-access) > .umb-tree-item__inner > .umb-tree-item__label { cursor: not-allowed }
`;
