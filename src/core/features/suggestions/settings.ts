import * as z from 'zod';
import { defineSetting } from '#core/common';

/** The path of a title list, or the address of a wikipedia-title-index service; empty for none. */
export const TITLE_LIST = defineSetting('titleList', z.string(), '');
