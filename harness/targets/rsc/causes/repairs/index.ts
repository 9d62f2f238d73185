import type {Repair} from '../../../types.js';
export const REPAIRS: readonly Repair[] = [];
