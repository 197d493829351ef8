import { css } from 'lit';

export const tableStyles = css`
  table {
    width: 100%;
    border-collapse: collapse;
  }
  th,
  td {
    padding: var(--uui-size-space-2) var(--uui-size-space-3);
    text-align: start;
  }
  td {
    height: 34px;
    border-top: 1px solid var(--uui-color-divider);
    overflow-wrap: anywhere;
  }
  .end {
    text-align: end;
    white-space: nowrap;
    font-variant-numeric: tabular-nums;
  }
  p {
    margin: 0 0 var(--uui-size-space-4);
  }
`;
