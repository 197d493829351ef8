import { css } from '@umbraco-cms/backoffice/external/lit';
import type { CSSResult } from 'lit';

/** What a row of an old tree adds to the styles of Umbraco's own. */
export const ROW_STYLES: CSSResult = css`
  header {
    display: flex;
    align-items: center;
    min-height: var(--umb-header-layout-height);
    padding: 0 var(--uui-size-4) 0 var(--uui-size-8);
  }
  h3 {
    flex: 1;
    margin: 0;
    font-size: 14px;
    overflow-wrap: anywhere;
  }
  h3 a {
    color: inherit;
    text-decoration: none;
  }
  .more {
    display: flex;
    margin-left: calc(var(--uui-menu-item-indent, 0) * var(--uui-size-4) + var(--uui-size-8));
  }
  [role='alert'] {
    margin: var(--uui-size-2) var(--uui-size-8);
    padding-left: var(--uui-size-3);
    border-left: 3px solid var(--uui-color-danger);
    font-size: 12px;
    line-height: 1.5;
    overflow-wrap: anywhere;
  }
  :host([dimmed]) umb-icon {
    opacity: 0.5;
  }
`;
