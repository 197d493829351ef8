import _ from 'underscore';
import { addMissing } from '../../../page/modern/old-window.js';

/** Gives old scripts the global `_`. */
export const install = (): void => addMissing(globalThis, { _ });
