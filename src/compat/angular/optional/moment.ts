import moment from 'moment';
import { addMissing } from '../globals.js';

export const install = (): void => addMissing(globalThis, { moment });
