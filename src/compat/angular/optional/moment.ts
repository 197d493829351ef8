import moment from 'moment';
import { addMissing } from '../../../page/modern/old-window.js';

export const install = (): void => addMissing(globalThis, { moment });
