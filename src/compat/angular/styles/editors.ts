/** The frames of dashboards, infinite editors and overlays. */
export const EDITORS = /* css */ `
.umb-block-list__block--view { position: relative; box-sizing: border-box; width: 100%; min-height: 48px; border-radius: var(--_radius); background: var(--_surface) }
.blockelement__draggable-element { cursor: grab }
.umb-dashboard__content { position: relative; min-height: 240px; padding: var(--uui-size-layout-1, 24px) }
.umb-dashboard__content .umb-dashboard__content { min-height: 0; padding: 0 }
.umb-package-details { display: flex; flex-wrap: wrap; gap: 20px }
.umb-package-details__main-content { flex: 1 1 500px; min-width: 0 }
.umb-package-details__sidebar { flex: 0 1 350px }

.umb-dialog-host > [role='alert'] { position: relative; z-index: 2 }
.umb-dialog-content.-sidebar, .umb-editor .umb-editor-wrapper, .-sidebar .umb-overlay { position: absolute; inset: 0 }
.umb-editor { position: absolute; inset: 0; overflow: auto; background: var(--uui-color-background, #f3f3f5) }
.umb-editor-wrapper, .umb-editor-wrapper > :is(form, ng-form) { display: flex; flex: 1; flex-direction: column; min-height: 0; margin: 0 }
.umb-editor-header { display: flex; flex: none; align-items: center; gap: 12px; box-sizing: border-box; min-height: 70px; padding: 0 20px; border-bottom: 1px solid var(--_border); background: var(--_surface) }
.umb-editor-header__name-and-description { flex: 1; min-width: 0 }
.umb-editor-header input { margin: 0 }
.umb-editor-header__name-input { flex: 1; font-weight: 700 }
.umb-panel-header-name { margin: 0; font-size: 16px; font-weight: 700 }
.umb-panel-header-description, .umb-panel-header-locked-description { width: 100%; min-height: 0; margin: 0; padding: 0; border: 0; color: var(--_muted); font-size: 13px }
.umb-sub-views-nav { display: flex; align-self: stretch }
.umb-sub-views-nav-item { display: flex; flex-direction: column; align-items: center; justify-content: center; gap: 4px; min-width: 70px; padding: 0 12px; font-size: 12px }
.umb-sub-views-nav-item .umb-icon { font-size: 22px }
.umb-sub-views-nav-item[aria-selected='true'] { box-shadow: inset 0 -4px var(--_current) }
.umb-editor-container { position: relative; flex: 1; min-height: 0 }
.umb-editor .umb-editor-container { overflow: auto }
.umb-editor-footer { flex: none; margin-top: auto; padding: 10px 20px; border-top: 1px solid var(--_border); background: var(--_surface) }
.umb-editor-footer-content, .umb-editor-sub-header, [class*='umb-editor-footer-content__'], [class*='umb-editor-sub-header__'] { display: flex; align-items: center; gap: 8px }
.umb-editor-footer-content__right-side, .umb-editor-sub-header__content-right { margin-left: auto }
.umb-editor-sub-header { justify-content: space-between; margin-bottom: 10px }
[umb-sticky-bar] { position: sticky; top: 0; z-index: 2; background: var(--uui-color-background, #f3f3f5) }

.umb-overlay { display: flex; flex-direction: column }
.-dialog .umb-overlay { width: 460px; max-width: 90vw; max-height: 85vh }
.-dialog .umb-overlay--medium { width: 700px }
.-dialog .umb-overlay--large { width: 1000px }
.umb-overlay-header { padding: 24px 24px 0 }
.umb-overlay__title { margin: 0; font-size: 18px; font-weight: 700 }
.umb-overlay__subtitle { margin: 4px 0 0; color: var(--_muted) }
.umb-overlay-container { position: relative; flex: 1; min-height: 0; padding: 18px 24px; overflow: auto }
.umb-overlay-drawer { display: flex; justify-content: flex-end; gap: 8px; padding: 12px 24px; border-top: 1px solid var(--_line) }
`;
