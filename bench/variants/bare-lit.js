import { html, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { list, offer } from './harness.js';
import './row.js';

const renderRow = ({ label, count, detail }) =>
  html`<bench-row .label=${label} .count=${count} .detail=${detail}></bench-row>`;

offer((rows) =>
  render(
    repeat(rows, ({ id }) => id, renderRow),
    list,
  ),
);
