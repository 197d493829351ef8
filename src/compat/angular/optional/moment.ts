import moment from 'moment';
import { addMissing } from '../../../page/modern/old-window.js';

/** Gives old scripts the global `moment`. */
export const install = (): void => addMissing(globalThis, { moment });
