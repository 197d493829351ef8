/** A list view's cards, the results of health checks, and the row of categories above the packages. */
export const SCREENS = /* css */ `
.umb-content-grid { display: grid; grid-template-columns: repeat(auto-fill, minmax(300px, 1fr)); gap: 16px }
.umb-content-grid__item, .umb-panel-group__details-group { position: relative; border-radius: var(--_radius); background: var(--_surface); box-shadow: var(--_shadow) }
.umb-content-grid__item.-clickable { cursor: pointer }
.umb-content-grid__item.-selected { outline: 2px solid var(--_selected) }
.umb-content-grid__content { padding: 16px }
.umb-content-grid__item-name { display: inline-flex; gap: 6px; margin-bottom: 12px; font-weight: 700 }
.umb-content-grid__details-list { margin: 0; padding: 0; font-size: 13px; list-style: none }
.umb-content-grid__details-label, .umb-content-grid__details-value { display: inline; overflow-wrap: anywhere }
.umb-content-grid__details-label { font-weight: 700 }

.umb-panel-group__details, .umb-packages-section { margin-bottom: 20px }
.umb-panel-group__details-group-title { display: flex; align-items: center; justify-content: space-between; padding: 12px 20px }
.umb-panel-group__details-group-name, .umb-panel-group__details-check-name { font-weight: 700 }
.umb-panel-group__details-check { position: relative }
.umb-panel-group__details-check-title { padding: 12px 20px; border-top: 1px solid var(--_line) }
.umb-panel-group__details-check-description { color: var(--_muted); font-size: 13px }
.umb-panel-group__details-status { display: flex; padding: 12px 0; border-top: 1px solid var(--_line) }
.umb-panel-group__details-status-overlay { position: absolute; inset: 0; background: var(--_surface); opacity: 0.9 }
.umb-panel-group__details-status-icon-container { display: flex; flex: 0 0 50px; justify-content: center; padding: 4px 20px }
.umb-panel-group__details-status-content { flex: auto; padding: 0 20px }
.umb-panel-group__details-status-action { margin-top: 10px; padding: 10px; border-radius: var(--_radius); background: var(--_tint) }
.umb-healthcheck-messages { margin-top: 12px }
.umb-healthcheck-message { display: inline-flex; align-items: center; gap: 4px; padding: 0 8px; border-radius: 1em; background: var(--_tint); font-size: 13px; font-weight: 700 }

.umb-packages-categories { display: flex; flex-wrap: wrap; gap: 4px }
.umb-packages-category { flex: 1 0 auto; max-width: 25%; padding: 10px; border: 1px solid var(--_border); border-radius: var(--_radius); background: var(--_surface); color: var(--_link); font-weight: 700; text-align: center }
.umb-packages-category.-active { background: var(--_current) }
`;
